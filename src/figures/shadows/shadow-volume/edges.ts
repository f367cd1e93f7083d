import type { BufferGeometry } from 'three'
import { weld } from '#assets'

/** A mesh whose triangles know their neighbours, whatever seams its normals and texture have. */
export interface EdgeMesh {
  /** Three coordinates per vertex. */
  positions: Float32Array
  /** Three vertices per triangle. */
  corners: number[]
  /** For each corner, the edge that leaves it. */
  edgeOf: number[]
  /** Two vertices per edge, the lower first. */
  ends: number[]
  /** Whether each edge is run along as often one way as the other. */
  isClosed: boolean
}

/** Vertices this near, as a share of the mesh's size, are one. A seam is rarely closed to the last bit. */
const WELD_WITHIN = 1e-5

export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1)

export function cornerCount({ index, attributes, drawRange }: BufferGeometry): number {
  return Math.min((index ?? attributes.position).count - drawRange.start, drawRange.count)
}

function weldedTriangles(geometry: BufferGeometry): Pick<EdgeMesh, 'positions' | 'corners'> {
  const { index, attributes, drawRange } = geometry
  if (!geometry.boundingSphere) geometry.computeBoundingSphere()
  const cell = WELD_WITHIN * (geometry.boundingSphere!.radius || 1)
  const given = Float32Array.from({ length: attributes.position.count * 3 }, (_, at) =>
    attributes.position.getComponent(Math.floor(at / 3), at % 3),
  )
  const { values: positions, indices } = weld(given.map((value) => Math.round(value / cell)))
  indices.forEach((welded, vertex) => positions.set(given.subarray(3 * vertex, 3 * vertex + 3), 3 * welded))

  const corners: number[] = []
  for (let at = drawRange.start; at + 2 < drawRange.start + cornerCount(geometry); at += 3) {
    const [a, b, c] = [at, at + 1, at + 2].map((corner) => indices[index ? index.getX(corner) : corner])
    if (a !== b && b !== c && c !== a) corners.push(a, b, c)
  }
  return { positions, corners }
}

function findEdges(geometry: BufferGeometry): EdgeMesh {
  const { positions, corners } = weldedTriangles(geometry)
  const known = new Map<number, number>()
  const ends: number[] = []
  const balance: number[] = []
  const edgeOf = corners.map((from, corner) => {
    const to = corners[nextCorner(corner)]
    const [low, high] = from < to ? [from, to] : [to, from]
    const key = low * positions.length + high
    if (!known.has(key)) {
      known.set(key, balance.push(0) - 1)
      ends.push(low, high)
    }
    const edge = known.get(key)!
    balance[edge] += Math.sign(to - from)
    return edge
  })
  return { positions, corners, edgeOf, ends, isClosed: balance.every((sum) => sum === 0) }
}

const meshes = new WeakMap<BufferGeometry, EdgeMesh>()

export function edgeMesh(geometry: BufferGeometry): EdgeMesh {
  if (!meshes.has(geometry)) meshes.set(geometry, findEdges(geometry))
  return meshes.get(geometry)!
}
