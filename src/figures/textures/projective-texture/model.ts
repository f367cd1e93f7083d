import { PerspectiveCamera, PlaneGeometry, Ray, Vector3, type Matrix4 } from 'three'
import { boundsOf, castRay, COLORS, floor, interpolateAt, part, subject, type Assets, type Part } from '#assets'
import { homogeneous, NDC_TO_TEXTURE, rememberLast, toRows, vec3, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'

const WIDTH = 5.6
const DEPTH = 4
const HEIGHT = 3.2
const TINY = 1e-9

const sceneOf = rememberLast(
  (model: Assets['model'], children: Assets['children'], hasFloor: boolean, cells: number): Part[] => {
    // White, so that the image keeps its colours.
    const objects = children ?? [
      { ...subject({ model }, [-0.1, 0, -0.5], 2.1, 1.4, 15), color: [0.9, 0.9, 0.9] as Vec3 },
    ]
    const level = children ? boundsOf([floor(WIDTH, DEPTH, children)]).max.y : 0
    const ground = part(new PlaneGeometry(WIDTH, DEPTH, cells, cells).rotateX(-Math.PI / 2), COLORS.paper, {
      at: [0, level, 0],
    })
    const wall = part(new PlaneGeometry(WIDTH, HEIGHT, cells, cells), COLORS.paper, {
      at: [0, level + HEIGHT / 2, -DEPTH / 2],
    })
    return hasFloor ? [...objects, ground, wall] : objects
  },
)

function projectorOf({ fovy, projectorPosition, projectorTarget }: Params, aspect: number): PerspectiveCamera {
  const projector = new PerspectiveCamera(fovy, aspect, 1, 11)
  projector.position.set(...projectorPosition)
  projector.lookAt(...projectorTarget)
  projector.updateMatrixWorld()
  return projector
}

/** (s/q, t/q) at the corners of the triangle under the probe, interpolated to the probe. */
function dividedPerVertex(probe: Vec3, parts: Part[], textureMatrix: Matrix4): Vec2 | null {
  const reach = 0.02
  const slant = new Vector3(1, 2, 3).normalize()
  const hit = castRay(parts, new Ray(vec3(probe).addScaledVector(slant, -reach), slant), 0, 2 * reach)
  const atProbe =
    hit &&
    interpolateAt(
      hit,
      hit.corners.map((corner) => corner.clone().applyMatrix4(textureMatrix)),
    )
  return atProbe && isFinite(atProbe.x + atProbe.y) ? [atProbe.x, atProbe.y] : null
}

function outcomeOf(read: Vec2 | null, q: number, testQ: boolean) {
  if (!read || (testQ && q <= 0)) return 'behind'
  if (read.some((coordinate) => coordinate < 0 || coordinate > 1)) return 'outside'
  return q > 0 ? 'image' : 'reversed'
}

export function model(params: Params, assets: Assets) {
  const { probe } = params
  const parts = sceneOf(assets.model, assets.children, params.floor, params.subdivisions)
  const projector = projectorOf(params, assets.texture!.width / assets.texture!.height)
  const toClip = projector.projectionMatrix.clone().multiply(projector.matrixWorldInverse)
  const textureMatrix = NDC_TO_TEXTURE.clone().multiply(toClip)
  const stpq = homogeneous(textureMatrix, probe)
  const [s, t, , q] = stpq
  const coordinates: Vec2 | null = Math.abs(q) > TINY ? [s / q, t / q] : null
  const perVertex = dividedPerVertex(probe, parts, textureMatrix)
  const read = params.divide === 'vertex' ? (perVertex ?? coordinates) : coordinates
  return {
    ...{ parts, projector, stpq, coordinates, perVertex, read },
    aspect: projector.aspect,
    textureMatrix: toRows(textureMatrix),
    inProjector: homogeneous(projector.matrixWorldInverse, probe),
    clip: homogeneous(toClip, probe),
    outcome: outcomeOf(read, q, params.testQ),
  } as const
}

export type Result = ReturnType<typeof model>
