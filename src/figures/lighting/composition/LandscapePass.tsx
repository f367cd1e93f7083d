import type { ReactElement } from 'react'
import { PerspectiveCamera, PlaneGeometry, SphereGeometry } from 'three'
import { part, placement, type Part } from '#assets'
import { plus, sweep, type Vec2 } from '#math'
import { ClearAndTestDepth, Draw, flatProgram, Gl, Pass, surfaceProgram, type Uniforms } from '#stage'
import fragment from './landscape.frag.glsl'
import { FAR, HIGHEST_RIDGE, NEAR, SHADOW_WIDTH, type Ellipsoid, type Scene } from './scene'

const program = surfaceProgram('landscape', fragment, ['kind'])
const KINDS = { sky: 0, hills: 1, ground: 2, shape: 3 }
const MOST_SHAPES = 25

const crown = new SphereGeometry(1, 28, 28)
const bead = new SphereGeometry(1, 16, 10)
/** For a shape whose lower half is under the ground. */
const dome = new SphereGeometry(1, 14, 10, 0, 2 * Math.PI, 0, Math.PI / 2)
const wall = new PlaneGeometry()

export function cameraOf({ eye, frame: { left, bottom, width, height } }: Scene): PerspectiveCamera {
  const camera = new PerspectiveCamera()
  const [l, r, t, b] = [left, left + width, bottom + height, bottom].map((side) => side * NEAR)
  camera.position.set(...eye)
  camera.projectionMatrix.makePerspective(l, r, t, b, NEAR, 2 * FAR)
  camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert()
  camera.updateMatrixWorld()
  return camera
}

/** The shader's arrays. A part is given only the shapes that may shade it, since each costs it at every pixel. */
function casterUniforms(casters: Ellipsoid[]): Uniforms {
  const padded = (numbers: number[]): number[] => [
    ...numbers,
    ...Array<number>(3 * MOST_SHAPES - numbers.length).fill(0),
  ]
  return {
    shapeCount: casters.length,
    centres: padded(casters.flatMap(({ centre }) => centre)),
    inverseRadii: padded(casters.flatMap(({ radii }) => radii.map((radius) => 1 / radius))),
  }
}

function shapeParts({ shapes, toSun }: Scene): Part[] {
  const aside = ({ centre }: Ellipsoid): number => centre[0] * toSun[2] - centre[2] * toSun[0]
  return shapes.map((shape) => {
    const { centre, radii, color, leafiness } = shape
    const inLine = shapes.filter(
      (other) => other !== shape && Math.abs(aside(other) - aside(shape)) < radii[0] + SHADOW_WIDTH * other.radii[0],
    )
    return {
      geometry: centre[1] === 0 ? dome : radii[0] > 0.5 ? crown : bead,
      matrix: placement({ at: centre, scale: radii }),
      color,
      uniforms: { kind: KINDS.shape, leafiness, ...casterUniforms(inLine) },
    }
  })
}

/** The ground in strips, each between two slopes from the eye. A strip takes only the shadows that reach its depths. */
function groundStrips({ eye, frame, shapes, toSun }: Scene): [Vec2, Uniforms][] {
  const depthAt = (slope: number): number => (slope < 0 ? -eye[1] / slope : Infinity)
  const slopes = sweep([Math.min(frame.bottom, -0.01), 0], 5, (slope) => slope)
  return slopes.slice(1).map((far, index) => {
    const casters = shapes.filter(({ centre, radii }) => {
      const depth = eye[2] - centre[2]
      const tip = depth + ((centre[1] + SHADOW_WIDTH * radii[1]) * toSun[2]) / toSun[1]
      const margin = SHADOW_WIDTH * radii[0]
      return Math.max(depth, tip) + margin > depthAt(slopes[index]) && Math.min(depth, tip) - margin < depthAt(far)
    })
    return [[slopes[index], far], { kind: KINDS.ground, ...casterUniforms(casters) }]
  })
}

/** The ground, the hills and the sky are painted on bands of a far wall. */
function backdrop(scene: Scene): Part[] {
  const { left, bottom, width, height } = scene.frame
  const bands: [Vec2, Uniforms][] = [
    ...groundStrips(scene),
    [[0, HIGHEST_RIDGE], { kind: KINDS.hills }],
    [[HIGHEST_RIDGE, HIGHEST_RIDGE + Math.abs(bottom) + height], { kind: KINDS.sky }],
  ]
  return bands.map(([[low, high], uniforms]) => ({
    ...part(wall, undefined, {
      at: plus(scene.eye, [left + width / 2, (low + high) / 2, -1], FAR),
      // They overlap a little, so that rounding opens no crack.
      scale: [1.1 * width * FAR, (high - low + 1e-4) * FAR, 1],
    }),
    uniforms,
  }))
}

export function LandscapePass({ scene }: { scene: Scene }): ReactElement {
  const { mood, toSun, roadAt } = scene
  const roadPlace = roadAt === undefined ? [0, 0] : [roadAt, 1]
  const uniforms = { ...mood, ...casterUniforms([]), toSun, roadPlace, leafiness: 0 }
  const parts = [...shapeParts(scene), ...backdrop(scene)]
  return (
    <Pass id="landscape">
      <ClearAndTestDepth cull />
      <Draw name="landscape" parts={parts} program={program} uniforms={uniforms} />
    </Pass>
  )
}

/** The subjects in ink and all else in paper, so that the empty part is seen as a shape too. */
export function SpacePass({ scene }: { scene: Scene }): ReactElement {
  return (
    <Pass id="space">
      <Gl.ClearColor color={[0.97, 0.94, 0.87, 1]} />
      <ClearAndTestDepth cull />
      <Draw
        name="subjects"
        parts={shapeParts(scene)}
        program={flatProgram}
        uniforms={{ flatColor: [0.1, 0.12, 0.17, 1] }}
      />
    </Pass>
  )
}
