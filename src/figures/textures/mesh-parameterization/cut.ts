import {
  connect,
  disjointSets,
  dot3,
  faceOf,
  lengthOf,
  minus,
  nextCorner,
  plus,
  previousCorner,
  scaled,
  unit,
  type Topology,
  type Vec3,
} from '#math'
import { areaVector, cornerPoint, edgeLength } from './triangles'

// Only a disc can lie flat. Here `twins` gives each half-edge the one that it is glued to, or −1.

/** Low down and behind, where a seam is least seen. */
const SEAM_START: Vec3 = [0, -1, 0]
/** Crossing a sharp edge counts as going this far, so that charts end at creases. */
const CREASE_COST = 1

/** A piece of the mesh with vertices of its own. */
export interface Chart extends Topology {
  /** Its faces' numbers in the whole mesh. */
  faces: number[]
  /** Its boundary vertices, anticlockwise. */
  outline: number[]
}

type Link = [to: number, cost: number, half: number]

/** Cheapest paths from any number of sources. `via` is the half-edge by which each node is reached. */
function cheapestPaths(count: number, linksOf: (node: number) => Link[]) {
  const costs = new Float64Array(count).fill(Infinity)
  const via = new Int32Array(count).fill(-1)
  function addSource(source: number): void {
    costs[source] = 0
    via[source] = -1
    const waiting = new Set([source])
    for (const node of waiting) {
      waiting.delete(node)
      for (const [to, cost, half] of linksOf(node)) {
        if (costs[node] + cost >= costs[to]) continue
        costs[to] = costs[node] + cost
        via[to] = half
        waiting.add(to)
      }
    }
  }
  return { costs, via, addSource }
}

/** For each corner, the one that stands for all the corners that are glued round the same vertex. */
function gluedCorners(twins: Int32Array): Int32Array {
  const fans = disjointSets(twins.length)
  twins.forEach((twin, half) => twin >= 0 && fans.join(half, nextCorner(twin)))
  return twins.map((_, corner) => fans.find(corner))
}

const leastBy = (items: number[], cost: (item: number) => number): number =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best))

/** Grows `count` trees of faces, each from the face furthest from the others, and glues only along them. A tree is a disc. */
function growTrees(mesh: Topology, twins: Int32Array, count: number): Int32Array {
  const faces = Array.from({ length: twins.length / 3 }, (_, face) => face)
  const halvesOf = (face: number): number[] => [3 * face, 3 * face + 1, 3 * face + 2]
  const centres = faces.map((face) =>
    scaled(
      halvesOf(face)
        .map((corner) => cornerPoint(mesh, corner))
        .reduce((a, b) => plus(a, b)),
      1 / 3,
    ),
  )
  const normals = faces.map((face) => unit(areaVector(mesh, face)))
  const linkOver = (half: number): Link => {
    const to = faceOf(twins[half])
    const isCrease = dot3(normals[faceOf(half)], normals[to]) < 0.3
    return [to, lengthOf(minus(centres[faceOf(half)], centres[to])) + (isCrease ? CREASE_COST : 0), half]
  }
  const links = faces.map((face) =>
    halvesOf(face)
      .filter((half) => twins[half] >= 0)
      .map(linkOver),
  )
  const { costs, via, addSource } = cheapestPaths(faces.length, (face) => links[face])

  let planted = 0
  // Every separate piece needs a tree, which starts at its front.
  for (const face of faces.toSorted((a, b) => centres[b][2] - centres[a][2])) {
    if (costs[face] < Infinity) continue
    addSource(face)
    planted++
  }
  for (; planted < count; planted++) addSource(leastBy(faces, (face) => -costs[face]))
  return twins.map((twin, half) =>
    twin >= 0 && (via[faceOf(twin)] === half || via[faceOf(half)] === twin) ? twin : -1,
  )
}

/** Zips up every cut that ends in mid-surface. What stays open parts two charts, or opens a hole or a handle. */
function zipUp(glued: Int32Array, twins: Int32Array): void {
  const vertexOf = gluedCorners(twins)
  const open = new Map<number, Set<number>>()
  glued.forEach(
    (twin, half) => twin < 0 && open.set(vertexOf[half], (open.get(vertexOf[half]) ?? new Set<number>()).add(half)),
  )
  const waiting = [...open.values()]
  for (const halves of waiting) {
    const [half] = halves
    if (halves.size !== 1 || twins[half] < 0) continue
    for (const side of [half, twins[half]]) {
      glued[side] = twins[side]
      open.get(vertexOf[side])!.delete(side)
    }
    waiting.push(open.get(vertexOf[twins[half]])!)
  }
}

/** Where a cut goes round two sides of a triangle, takes it along the third instead. */
function straighten(glued: Int32Array, twins: Int32Array): void {
  const isCut = (half: number): boolean => glued[half] < 0 && twins[half] >= 0
  const waiting = [...glued.keys()].filter(isCut)
  for (const half of waiting) {
    const second = nextCorner(half)
    const third = previousCorner(half)
    if (!isCut(half) || !isCut(second) || glued[third] < 0) continue
    // No other cut may meet these two.
    let round = previousCorner(twins[half])
    while (glued[round] >= 0) round = previousCorner(glued[round])
    if (round !== twins[second]) continue
    for (const side of [half, second, twins[half], twins[second]]) glued[side] = twins[side]
    for (const side of [third, twins[third]]) glued[side] = -1
    waiting.push(twins[third], previousCorner(twins[third]))
  }
}

/** Opens each closed piece along a short path to `end` that keeps to the back. Returns a corner at each seam's end. */
function openSeams(mesh: Topology, glued: Int32Array, closed: number[][], end: Vec3): number[] {
  const vertexOf = gluedCorners(glued)
  const { via, addSource } = cheapestPaths(glued.length, (vertex) => {
    const links: Link[] = []
    let half = vertex
    do {
      const forward = (cornerPoint(mesh, half)[2] + cornerPoint(mesh, nextCorner(half))[2]) / 2
      links.push([vertexOf[nextCorner(half)], edgeLength(mesh, half) * 5 ** forward, half])
      half = glued[previousCorner(half)]
    } while (half !== vertex)
    return links
  })
  return closed.map((corners) => {
    const nearest = (to: Vec3): number =>
      vertexOf[leastBy(corners, (one) => lengthOf(minus(cornerPoint(mesh, one), to)))]
    const last = nearest(end)
    addSource(nearest(SEAM_START))
    const seam: number[] = []
    for (let half = via[last]; half >= 0; half = via[vertexOf[half]]) seam.push(half)
    // A slit of one edge cannot open: its two sides have the same ends.
    while (seam.length < 2) seam.push(seam.length ? nextCorner(seam[0]) : last)
    for (const half of seam) {
      glued[glued[half]] = -1
      glued[half] = -1
    }
    return last
  })
}

/** The corners of each set of faces that hang together. */
function piecesOf(glued: Int32Array): number[][] {
  const sets = disjointSets(glued.length / 3)
  glued.forEach((twin, half) => twin >= 0 && sets.join(faceOf(half), faceOf(twin)))
  const pieces = new Map<number, number[]>()
  for (let corner = 0; corner < glued.length; corner++) {
    const piece = sets.find(faceOf(corner))
    if (!pieces.has(piece)) pieces.set(piece, [])
    pieces.get(piece)!.push(corner)
  }
  return [...pieces.values()]
}

/** Its outline starts at the end of its seam, or else at the top. */
function chartOf(mesh: Topology, corners: number[], glued: Int32Array, vertexOf: Int32Array, tips: Set<number>): Chart {
  const vertices = [...new Set(corners.map((corner) => vertexOf[corner]))]
  const numbers = new Map(vertices.map((vertex, number) => [vertex, number]))
  const numberAt = (corner: number): number => numbers.get(vertexOf[corner])!
  const border = corners.filter((half) => glued[half] < 0)
  const following = new Map(border.map((half) => [numberAt(half), numberAt(nextCorner(half))]))
  const height = (corner: number): number =>
    tips.has(vertexOf[corner]) ? Infinity : dot3(cornerPoint(mesh, corner), [-1e-4, 1, 1e-2])
  const outline = [numberAt(leastBy(border, (corner) => -height(corner)))]
  while (outline.length < border.length) outline.push(following.get(outline.at(-1)!)!)
  return {
    positions: Float32Array.from(vertices.flatMap((corner) => cornerPoint(mesh, corner))),
    indices: Uint32Array.from(corners, numberAt),
    faces: corners.filter((corner) => corner % 3 === 0).map(faceOf),
    outline,
  }
}

/** Cuts any mesh into discs: `count` of them, or one for each separate piece if that is more. */
export function cutIntoDiscs(mesh: Topology, count: number, seamEnd: Vec3) {
  const { indices } = mesh
  // Faces that disagree about which side is out cannot lie flat together.
  const twins = connect(mesh).twinOf.map((twin, half) => (indices[twin] === indices[half] ? -1 : twin))
  const glued = growTrees(mesh, twins, count)
  zipUp(glued, twins)
  straighten(glued, twins)
  const pieces = piecesOf(glued)
  const closed = pieces.filter((corners) => corners.every((half) => glued[half] >= 0))
  const seamEnds = openSeams(mesh, glued, closed, seamEnd)
  const vertexOf = gluedCorners(glued)
  const tips = new Set(seamEnds.map((corner) => vertexOf[corner]))
  const open = [...glued.keys()].filter((half) => glued[half] < 0)
  return {
    charts: pieces.map((corners) => chartOf(mesh, corners, glued, vertexOf, tips)),
    /** Half-edges, on both sides of each cut. */
    seams: open.filter((half) => twins[half] >= 0),
    borders: open.filter((half) => twins[half] < 0),
    seamEnds,
  }
}
