import { lengthOf, minus } from '#math'
import { toWindow, type DrawCall, type Fragment, type Primitive } from './drawCall'

/** What belongs to the vertex or pixel that is being followed, in every stage. */
export interface Trail {
  /** The vertex whose numbers show. */
  vertex: number
  vertices: number[]
  /** Triangles of the index buffer. */
  sources: number[]
  includes(primitive: Primitive): boolean
}

export const indicesOf = ({ buffers }: DrawCall, source: number): number[] => [
  ...buffers.indices.subarray(3 * source, 3 * source + 3),
]

/** From a vertex to every triangle that uses it, and all that is made of those. */
export function forwards(call: DrawCall, vertex: number): Trail {
  const sources = call.assembled
    .filter(({ corners }) => corners.includes(call.vertices[vertex]))
    .map((one) => one.source)
  return { vertex, vertices: [vertex], sources, includes: ({ source }) => sources.includes(source) }
}

/** From a fragment to the one triangle that made it, and that triangle's three vertices. */
export function backwards(call: DrawCall, { primitive, pixel, depth }: Fragment): Trail {
  const ancestors = new Set<Primitive>()
  for (let one: Primitive | undefined = primitive; one; one = one.parent) ancestors.add(one)
  const vertices = indicesOf(call, primitive.source)
  const distance = (vertex: number): number =>
    lengthOf(minus(toWindow(call.vertices[vertex].clip, call.size), [...pixel, depth]))
  const vertex = vertices.reduce((best, next) => (distance(next) < distance(best) ? next : best))
  return { vertex, vertices, sources: [primitive.source], includes: (one) => ancestors.has(one) }
}

/** An empty pixel leads nowhere. */
export const nowhere = (vertex: number): Trail => ({ vertex, vertices: [], sources: [], includes: () => false })
