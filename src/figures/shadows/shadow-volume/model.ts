import { Matrix4, Plane, Ray, Vector3 } from 'three'
import { block, boundsOf, castRay, COLORS, floor, subject, type Assets, type Part } from '#assets'
import { rememberLast, vec3, type Vec3 } from '#math'
import { facesAlong, type Face } from './crossings'
import { cornerCount } from './edges'
import { eyeCamera } from './eyeCamera'
import type { Params } from './params'
import { extrude } from './volumes'

export const MOST_TRIANGLES = 200_000

function floatingObjects({ model, texture }: Assets): Part[] {
  const object = subject({ model, texture }, [0, 0, 0], 1.9, 1.7)
  const centre = boundsOf([object]).getCenter(new Vector3())
  // The built-in ring lies nearly flat, so that light falls through its hole.
  const pose = new Matrix4().makeRotationX(model!.name === 'torus' ? -1.35 : 0).setPosition(-0.55, 1.15, 0.1)
  object.matrix.premultiply(new Matrix4().makeTranslation(centre.negate())).premultiply(pose)
  return [object, block(COLORS.teal, [0.7, 1.65, 0.3], [0.6, 0.6, 0.6], 25)]
}

/** Moving the eye or the probe leaves the volumes as they are. */
const volumesOf = rememberLast(
  (model: Assets['model'], texture: Assets['texture'], children: Assets['children'], light: Vec3) => {
    const casters = children ?? floatingObjects({ model, texture })
    const isTooLarge = casters.reduce((sum, { geometry }) => sum + cornerCount(geometry) / 3, 0) > MOST_TRIANGLES
    return { casters, isTooLarge, volumes: extrude(isTooLarge ? [] : casters, vec3(light)) }
  },
)

/** How many volumes hold the point at this distance: the ray must leave each of them, at infinity if not before. */
const volumesAround = (faces: Face[], distance: number): number =>
  faces.reduce((sum, face) => (face.distance >= distance ? sum + (face.isFront ? -1 : 1) : sum), 0)

/** The edge that a silhouette vertex at the probe would give its volume. */
function edgeFrom({ probe, lightPosition }: Params): { extrusion: Vec3 | null; extrudedToFloor: Vec3 | null } {
  const away = vec3(probe).sub(vec3(lightPosition))
  if (away.lengthSq() === 0) return { extrusion: null, extrudedToFloor: null }
  const edge = new Ray(vec3(probe), away.normalize())
  const onFloor = edge.intersectPlane(new Plane(new Vector3(0, 1, 0)), new Vector3())
  return { extrusion: away.toArray(), extrudedToFloor: onFloor && [onFloor.x, 0, onFloor.z] }
}

export function model(params: Params, assets: Assets) {
  const { casters, volumes, isTooLarge } = volumesOf(
    assets.model,
    assets.texture,
    assets.children,
    params.lightPosition,
  )
  const parts = params.floor ? [...casters, floor(5.6, 4.4, assets.children)] : casters
  const eye = eyeCamera(params.eyePosition, 4 / 3)
  const axis = eye.getWorldDirection(new Vector3())
  const toProbe = vec3(params.probe).sub(eye.position)
  const ray = new Ray(eye.position, toProbe.lengthSq() > 0 ? toProbe.normalize() : axis)
  const near = eye.near / Math.max(ray.direction.dot(axis), 0.1)
  const hit = castRay(parts, ray, near)
  const depth = hit?.distance ?? Number.MAX_VALUE

  const faces = [...facesAlong(ray, volumes.sides), ...facesAlong(ray, volumes.caps)].filter(
    ({ distance }) => distance > near,
  )
  const countsInFront = params.method === 'depth-pass'
  const crossings = faces
    .filter(({ distance }) => distance < depth === countsInFront)
    .sort((a, b) => Math.sign(a.distance - b.distance) || 0)
    .map(({ distance, isFront }) => ({
      distance: isFinite(distance) ? distance : null,
      change: isFront === countsInFront ? 1 : -1,
    }))
  const increments = crossings.filter(({ change }) => change > 0).length
  const decrements = crossings.length - increments
  const stencil = (increments - decrements) & 0xff
  return {
    parts,
    volumes,
    isTooLarge,
    eye,
    ray,
    hit,
    crossings,
    increments,
    decrements,
    stencil,
    lit: stencil === 0,
    blocked: hit !== undefined && volumesAround(faces, depth) > 0,
    eyeInside: volumesAround(faces, near) > 0,
    silhouetteEdges: volumes.silhouette.length / 2,
    closed: volumes.closed,
    ...edgeFrom(params),
  }
}

export type Result = ReturnType<typeof model>
