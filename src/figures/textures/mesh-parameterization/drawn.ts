import { BufferAttribute, BufferGeometry, Vector3 } from 'three'
import { cornerNormals, faceNormals, nearestTriangle } from '#assets'
import {
  faceOf,
  fromHex,
  mix,
  rememberLast,
  round,
  toLinear,
  tripleAt,
  vec3,
  type Topology,
  type Vec2,
  type Vec3,
} from '#math'
import type { Result } from './model'
import { geometryOf } from './shapes'

// The mesh as it is drawn, with three vertices of its own for each face, and the ways back from the pictures to it.

type Laid = Pick<Result, 'mesh' | 'cut' | 'layout' | 'distortion'>

/** The side of the texture, when the mesh has unfolded into it. */
const SHEET = 2.2
const CHART_COLORS = ['#4fa596', '#e0a030', '#6f8fe0', '#8fb84a', '#a67fd6', '#4fb4dc', '#a8805a'].map((hex) =>
  toLinear(fromHex(hex)),
)

const normalsOf = rememberLast(({ positions, indices }: Topology) => {
  const channel = { values: positions, indices }
  const normalAt = cornerNormals(channel, faceNormals(channel))
  const normals = new Float32Array(3 * indices.length)
  indices.forEach((_, corner) => normalAt(corner, new Vector3()).toArray(normals, 3 * corner))
  return normals
})

export const inLayout = ({ layout, cut }: Laid, corner: number): Vec2 => [
  layout[2 * cut.indices[corner]],
  layout[2 * cut.indices[corner] + 1],
]

export const unfolded = (point: Vec3, [s, t]: Vec2, unfold: number): Vec3 =>
  mix(point, [SHEET * (s - 0.5), SHEET * (t - 0.5), 0], unfold)

export function drawnGeometry(laid: Laid, unfold: number): BufferGeometry {
  const { mesh, cut, distortion } = laid
  const perCorner = (size: number, valueAt: (corner: number) => number[]): BufferAttribute => {
    const values = new Float32Array(size * mesh.indices.length)
    for (let corner = 0; corner < mesh.indices.length; corner++) values.set(valueAt(corner), size * corner)
    return new BufferAttribute(values, size)
  }
  const original = (corner: number): Vec3 => tripleAt(mesh.positions, 3 * mesh.indices[corner])
  const measures = (face: number): Vec3 => [
    distortion.angleChanges[face],
    distortion.areaRatios[face],
    distortion.flips[face],
  ]
  return new BufferGeometry()
    .setAttribute(
      'position',
      perCorner(3, (corner) => unfolded(original(corner), inLayout(laid, corner), unfold)),
    )
    .setAttribute('original', perCorner(3, original))
    .setAttribute('normal', new BufferAttribute(normalsOf(mesh), 3))
    .setAttribute(
      'uv',
      perCorner(2, (corner) => inLayout(laid, corner)),
    )
    .setAttribute(
      'measures',
      perCorner(3, (corner) => measures(faceOf(corner))),
    )
    .setAttribute(
      'color',
      perCorner(3, (corner) => CHART_COLORS[cut.chartOf[faceOf(corner)] % CHART_COLORS.length]),
    )
}

export const rounded = (point: Vector3): Vec3 => point.toArray().map((value) => round(value, 4)) as Vec3

/** The point of the surface that has these coordinates, or the nearest that there are. */
export function surfacePointAt({ mesh, cut, layout }: Laid, [s, t]: number[]): Vec3 {
  const positions = Float32Array.from({ length: 1.5 * layout.length }, (_, at) =>
    at % 3 === 2 ? 0 : layout[at - Math.floor(at / 3)],
  )
  const { triangle, weights } = nearestTriangle(geometryOf({ positions, indices: cut.indices }), vec3([s, t, 0]))
  const corners = [0, 1, 2].map((corner) =>
    vec3(tripleAt(mesh.positions, 3 * mesh.indices[3 * triangle + corner])).multiplyScalar(
      weights.getComponent(corner),
    ),
  )
  return rounded(corners.reduce((sum, corner) => sum.add(corner)))
}
