import { Box3, Vector3 } from 'three'
import { weld, type Model } from '#assets'

type Topology = Model['topology']

/** Corner 3f + k of face f also stands for the half-edge that leaves it. */
export const next = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1)
export const previous = (corner: number): number => next(next(corner))
export const faceOf = (corner: number): number => Math.floor(corner / 3)

/** Merges vertices that agree to about a millionth of the mesh's size, as those along a seam do. */
export function welded({ positions, indices }: Topology): Topology {
  const size = Math.max(...new Box3().setFromArray(positions).getSize(new Vector3()).toArray()) || 1
  const grain = 2 ** Math.floor(Math.log2(size) - 20)
  const distinct = weld(positions.map((value) => Math.round(value / grain) * grain))
  return { positions: distinct.values, indices: indices.map((index) => distinct.indices[index]) }
}

/** Union-find, which counts how many of its unions joined two sets. */
function disjointSets(size: number) {
  const parents = new Int32Array(size).map((_, index) => index)
  const find = (item: number): number => {
    while (parents[item] !== item) item = parents[item] = parents[parents[item]]
    return item
  }
  const sets = {
    merges: 0,
    find,
    join(a: number, b: number): void {
      if (find(a) !== find(b)) sets.merges++
      parents[find(a)] = find(b)
    },
  }
  return sets
}

/** Who is next to whom, in time linear in the mesh. −1 means none. */
export function connect({ positions, indices }: Topology) {
  const vertexCount = positions.length / 3
  const edgeOf = new Int32Array(indices.length).fill(-1)
  const twinOf = new Int32Array(indices.length).fill(-1)
  const cornerAt = new Int32Array(vertexCount).fill(-1)
  const valences = new Int32Array(vertexCount)
  const firstHalf: number[] = []
  const facesOnEdge: number[] = []
  const edgeBetween = new Map<number, number>()
  const pieces = disjointSets(vertexCount)
  const fans = disjointSets(indices.length)
  let collapsed = 0
  let flipped = 0

  for (let half = 0; half < indices.length; half++) {
    const from = indices[half]
    const to = indices[next(half)]
    const third = indices[previous(half)]
    if (from === to || to === third || third === from) {
      if (half % 3 === 0) collapsed++
      continue
    }
    if (cornerAt[from] < 0) cornerAt[from] = half
    const key = Math.min(from, to) * vertexCount + Math.max(from, to)
    const edge = edgeBetween.get(key) ?? firstHalf.length
    edgeOf[half] = edge
    if (edge === firstHalf.length) {
      edgeBetween.set(key, edge)
      firstHalf.push(half)
      facesOnEdge.push(1)
      valences[from]++
      valences[to]++
      pieces.join(from, to)
      continue
    }
    const other = firstHalf[edge]
    const isOpposite = indices[other] === to
    fans.join(half, isOpposite ? next(other) : other)
    fans.join(next(half), isOpposite ? other : next(other))
    if (++facesOnEdge[edge] > 2) continue
    twinOf[half] = other
    twinOf[other] = half
    if (!isOpposite) flipped++
  }

  // Around a manifold vertex, all faces form one fan.
  const pinched = new Set<number>()
  indices.forEach((vertex, corner) => {
    if (edgeOf[corner] >= 0 && fans.find(corner) !== fans.find(cornerAt[vertex])) pinched.add(vertex)
  })
  const counts = {
    vertices: cornerAt.reduce((sum, corner) => sum + Number(corner >= 0), 0),
    edges: firstHalf.length,
    faces: indices.length / 3 - collapsed,
  }
  return {
    ...{ positions, indices, edgeOf, twinOf, cornerAt, valences, firstHalf, facesOnEdge, counts, collapsed, flipped },
    pieces: counts.vertices - pieces.merges,
    boundaryEdges: facesOnEdge.filter((faces) => faces === 1).length,
    crowdedEdges: facesOnEdge.filter((faces) => faces > 2).length,
    pinchedVertices: pinched.size,
  }
}

export type Mesh = ReturnType<typeof connect>

export const faceAcross = ({ twinOf }: Mesh, half: number): number => (twinOf[half] < 0 ? -1 : faceOf(twinOf[half]))

/** An edge's record: its ends, its two faces, and the edges before and after it around each face. */
export function wingedEdge(mesh: Mesh, edge: number): number[] {
  const { indices, firstHalf, twinOf, edgeOf } = mesh
  const left = firstHalf[edge]
  const wings = [left, twinOf[left]].flatMap((half) =>
    half < 0 ? [-1, -1] : [edgeOf[previous(half)], edgeOf[next(half)]],
  )
  return [indices[left], indices[next(left)], faceOf(left), faceAcross(mesh, left), ...wings]
}
