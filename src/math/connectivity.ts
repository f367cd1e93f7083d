/** Points as x, y, z, and three indices into them for each triangle. */
export interface Topology {
  positions: Float32Array
  indices: Uint32Array
}

/** Corner 3f + k of face f also stands for the half-edge that leaves it. */
export const nextCorner = (corner: number): number => (corner % 3 === 2 ? corner - 2 : corner + 1)
export const previousCorner = (corner: number): number => nextCorner(nextCorner(corner))
export const faceOf = (corner: number): number => Math.floor(corner / 3)

/** Union-find, which counts how many of its unions joined two sets. */
export function disjointSets(size: number) {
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
    const to = indices[nextCorner(half)]
    const third = indices[previousCorner(half)]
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
    fans.join(half, isOpposite ? nextCorner(other) : other)
    fans.join(nextCorner(half), isOpposite ? other : nextCorner(other))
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

export type ConnectedMesh = ReturnType<typeof connect>
