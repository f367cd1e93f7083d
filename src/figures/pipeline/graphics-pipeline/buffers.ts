// What the program hands to the GPU: a vertex buffer, an index buffer, and how to read the first.
import { CylinderGeometry, Matrix3, SphereGeometry, TorusGeometry, TorusKnotGeometry, Vector3 } from 'three'
import type { BufferGeometry } from 'three'
import { TeapotGeometry } from 'three/addons/geometries/TeapotGeometry.js'
import { COLORS, type Model } from '#assets'
import { fromHex, mix, round, toLinear, type Vec3 } from '#math'
import { checkTriangles } from './limits'

export const FLOAT_BYTES = 4
/** Position, normal and colour. */
export const FLOATS_PER_VERTEX = 9

export interface Buffers {
  floats: Float32Array
  indices: Uint32Array
  vertexCount: number
  /** How far the furthest vertex is from the origin. */
  radius: number
}

/** Built-in shapes with so few triangles that each can be seen. */
const COARSE = new Map<unknown, () => BufferGeometry>([
  ['torus', () => new TorusGeometry(0.68, 0.32, 6, 12)],
  ['sphere', () => new SphereGeometry(1, 10, 6)],
  ['knot', () => new TorusKnotGeometry(0.62, 0.2, 36, 5)],
  ['cylinder', () => new CylinderGeometry(0.7, 0.7, 2, 12)],
  ['teapot', () => new TeapotGeometry(1, 3)],
])

const [LOW, MIDDLE, HIGH] = [COLORS.clay, COLORS.gold, COLORS.teal].map((color) => toLinear(fromHex(color)))

/** For a mesh with no colours of its own. */
const colorAt = ({ x, y }: Vector3): Vec3 => {
  const along = Math.tanh(1.6 * x + 0.8 * y)
  return mix(MIDDLE, along < 0 ? LOW : HIGH, Math.abs(along))
}

/** Interleaves the mesh's attributes. Vertices that are equal in all of them are stored once. */
export function fillBuffers(model: Model, source: unknown): Buffers {
  const geometry = COARSE.get(source)?.() ?? model.geometry
  checkTriangles(geometry.index!.count / 3)
  const { position, normal, color } = geometry.attributes
  const normalMatrix = new Matrix3().getNormalMatrix(model.fit)
  const floats: number[] = []
  const stored = new Map<string, number>()
  let radius = 0
  const store = (index: number): number => {
    const point = new Vector3().fromBufferAttribute(position, index).applyMatrix4(model.fit)
    const record = [
      ...point,
      ...new Vector3().fromBufferAttribute(normal, index).applyNormalMatrix(normalMatrix),
      ...(color ? new Vector3().fromBufferAttribute(color, index) : colorAt(point)),
    ].map((value) => round(value, 5))
    const key = record.join()
    if (!stored.has(key)) {
      stored.set(key, stored.size)
      floats.push(...record)
      radius = Math.max(radius, point.length())
    }
    return stored.get(key)!
  }
  const places = new Map([...new Set(geometry.index!.array)].sort((a, b) => a - b).map((old) => [old, store(old)]))
  const indices = Uint32Array.from(geometry.index!.array, (old) => places.get(old)!)
  return { floats: new Float32Array(floats), indices, vertexCount: stored.size, radius }
}

/** To GL, a stride of 0 means that one attribute's values follow each other with no gap. */
export const trueStride = (stride: number): number => stride || 3 * FLOAT_BYTES

/** The bytes at which a vertex's position, normal and colour are looked for. */
export const addressesOf = (vertex: number, stride: number, offsets: Vec3): Vec3 =>
  offsets.map((offset) => vertex * trueStride(stride) + offset) as Vec3

/** Three floats, whatever they were meant to be. Past the end of the buffer, they are 0. */
export const readAt = ({ floats }: Buffers, address: number): Vec3 =>
  [0, 1, 2].map((component) => floats[address / FLOAT_BYTES + component] ?? 0) as Vec3
