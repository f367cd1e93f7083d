import type { Channel } from './RawMesh'

/** Merges equal points, in linear time: the distinct ones, and for each given point the index of its own. */
export function weld(points: ArrayLike<number>): Channel & { values: Float32Array; indices: Uint32Array } {
  const count = points.length / 3
  const values = new Float32Array(points.length)
  const bits = new Int32Array(values.buffer)
  const indices = new Uint32Array(count)
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 1))).fill(-1)
  const isSame = (a: number, b: number): boolean =>
    bits[a] === bits[b] && bits[a + 1] === bits[b + 1] && bits[a + 2] === bits[b + 2]
  let distinct = 0
  for (let point = 0; point < count; point++) {
    const next = distinct * 3
    let hash = 0
    for (let axis = 0; axis < 3; axis++) {
      // Adding zero turns −0 into 0.
      values[next + axis] = points[point * 3 + axis] + 0
      hash = Math.imul(hash ^ bits[next + axis] ^ (bits[next + axis] >>> 16), 0x9e3779b1)
      hash ^= hash >>> 15
    }
    let slot = hash & (table.length - 1)
    while (table[slot] >= 0 && !isSame(table[slot] * 3, next)) slot = (slot + 1) & (table.length - 1)
    if (table[slot] < 0) table[slot] = distinct++
    indices[point] = table[slot]
  }
  return { values: values.slice(0, distinct * 3), indices }
}
