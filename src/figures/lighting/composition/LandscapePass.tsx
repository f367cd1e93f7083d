import type { ReactElement } from 'react'
import { PerspectiveCamera, PlaneGeometry, SphereGeometry } from 'three'
import { part, placement, type Part } from '#assets'
import { plus } from '#math'
import { ClearAndTestDepth, Draw, flatProgram, Gl, Pass, surfaceProgram } from '#stage'
import fragment from './landscape.frag.glsl'
import { FAR, NEAR, type Scene } from './scene'

const program = surfaceProgram('landscape', fragment, ['kind'])
const KINDS = { sky: 0, ground: 1, shape: 2 }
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

const shapeParts = ({ shapes }: Scene): Part[] =>
  shapes.map(({ centre, radii, color, leafiness }, ownShape) => ({
    geometry: centre[1] === 0 ? dome : radii[0] > 0.5 ? crown : bead,
    matrix: placement({ at: centre, scale: radii }),
    color,
    uniforms: { kind: KINDS.shape, ownShape, leafiness },
  }))

/** The sky and the ground are painted on a far wall, above and below the horizon. */
function backdrop({ eye, frame: { left, bottom, width, height } }: Scene): Part[] {
  const reach = Math.abs(bottom) + height
  return [1, -1].map((side) => ({
    ...part(wall, undefined, {
      at: plus(eye, [left + width / 2, (side * reach) / 2, -1], FAR),
      scale: [1.1 * width * FAR, reach * FAR, 1],
    }),
    uniforms: { kind: side > 0 ? KINDS.sky : KINDS.ground },
  }))
}

export function LandscapePass({ scene }: { scene: Scene }): ReactElement {
  const { mood, shapes, toSun, roadAt } = scene
  const padded = (numbers: number[]): number[] => [
    ...numbers,
    ...Array<number>(3 * MOST_SHAPES - numbers.length).fill(0),
  ]
  const uniforms = {
    ...mood,
    toSun,
    ownShape: -1,
    leafiness: 0,
    shapeCount: shapes.length,
    centres: padded(shapes.flatMap(({ centre }) => centre)),
    inverseRadii: padded(shapes.flatMap(({ radii }) => radii.map((radius) => 1 / radius))),
    roadPlace: roadAt === undefined ? [0, 0] : [roadAt, 1],
  }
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
