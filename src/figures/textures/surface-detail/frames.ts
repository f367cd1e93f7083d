import { BufferGeometry, Matrix4, Vector3 } from 'three'
import type { Model } from '#assets'
import { rememberLast, type Vec2 } from '#math'

/** About how wide one copy of the height field is, on a model that fits −1…1. */
const TILE = 1.1
const MOST_TILES = 64

/** A point of a mesh, with its texture coordinates. `frame` has the columns T, B and N. */
export interface Spot {
  point: Vector3
  st: Vec2
  frame: Matrix4
}

const cornersOf = ({ index }: BufferGeometry, triangle: number): number[] =>
  [0, 1, 2].map((corner) => index!.getX(3 * triangle + corner))

/** As curved.frag.glsl finds it. */
export function spotOn(geometry: BufferGeometry, triangle: number, weights: Vector3): Spot {
  const [a, b, c] = cornersOf(geometry, triangle)
  const blend = (name: string, component: number): number => {
    const values = geometry.attributes[name]
    return (
      weights.x * values.getComponent(a, component) +
      weights.y * values.getComponent(b, component) +
      weights.z * values.getComponent(c, component)
    )
  }
  const vector = (name: string): Vector3 => new Vector3(blend(name, 0), blend(name, 1), blend(name, 2))
  const N = vector('normal').normalize()
  const T = vector('tangent').add({ x: 1e-6, y: 2e-6, z: 0 }).projectOnPlane(N).normalize()
  const B = N.clone()
    .cross(T)
    .multiplyScalar(blend('tangent', 3) < 0 ? -1 : 1)
  return { point: vector('position'), st: [blend('uv', 0), blend('uv', 1)], frame: new Matrix4().makeBasis(T, B, N) }
}

/** How far the surface runs per unit of s and of t, on average. */
function meanLengths(geometry: BufferGeometry): Vec2 {
  const { position, uv } = geometry.attributes
  const count = geometry.index!.count / 3
  const sums: Vec2 = [0, 0]
  let flatArea = 0
  for (let triangle = 0; triangle < count; triangle += Math.ceil(count / 5000)) {
    const [a, ...others] = cornersOf(geometry, triangle)
    const [first, second] = others.map((vertex) => ({
      edge: new Vector3().fromBufferAttribute(position, vertex).sub(new Vector3().fromBufferAttribute(position, a)),
      s: uv.getX(vertex) - uv.getX(a),
      t: uv.getY(vertex) - uv.getY(a),
    }))
    sums[0] += first.edge.clone().multiplyScalar(second.t).addScaledVector(second.edge, -first.t).length()
    sums[1] += first.edge.clone().multiplyScalar(second.s).addScaledVector(second.edge, -first.s).length()
    flatArea += Math.abs(first.s * second.t - second.s * first.t)
  }
  return sums.map((sum) => sum / (flatArea || 1)) as Vec2
}

/** The model with tangents, and a whole number of copies of the field along s and t that keeps them about square. */
export const wrapped = rememberLast(({ geometry: own, fit }: Model) => {
  const geometry = new BufferGeometry().setIndex(own.index)
  for (const name of ['position', 'normal', 'uv']) geometry.setAttribute(name, own.attributes[name])
  geometry.computeTangents()
  const lengths = meanLengths(geometry)
  const scale = fit.getMaxScaleOnAxis()
  const tiles = lengths.map((length) => Math.min(Math.max(1, Math.round((length * scale) / TILE)), MOST_TILES)) as Vec2
  return { geometry, tiles, tileSide: (lengths[0] / tiles[0] + lengths[1] / tiles[1]) / 2 }
})
