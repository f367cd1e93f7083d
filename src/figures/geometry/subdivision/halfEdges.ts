import { cross, minus, plus, scaled, tripleAt, unit, type Vec3 } from '#math'

/**
 * Half-edges 2e and 2e + 1 are the two sides of edge e. One along a boundary has no face, but is linked like any other.
 * −1 means none, and also marks what an edit has removed, so that everything else keeps its number.
 */
export interface Mesh {
  /** x, y and z of each vertex, and one half-edge that leaves it. */
  positions: number[]
  leaving: number[]
  /** One half-edge of each face. */
  side: number[]
  /** For each half-edge. */
  from: number[]
  next: number[]
  previous: number[]
  face: number[]
  /** For each edge. */
  isCrease: boolean[]
}

export const twin = (half: number): number => half ^ 1

export const endOf = (mesh: Mesh, half: number): number => mesh.from[twin(half)]

export const pointOf = (mesh: Mesh, vertex: number): Vec3 => tripleAt(mesh.positions, 3 * vertex)

export const endsOf = (mesh: Mesh, half: number): Vec3[] => [
  pointOf(mesh, mesh.from[half]),
  pointOf(mesh, endOf(mesh, half)),
]

export const isBoundary = (mesh: Mesh, half: number): boolean => mesh.face[half] < 0 || mesh.face[twin(half)] < 0

export const isSharp = (mesh: Mesh, half: number): boolean => mesh.isCrease[half >> 1] || isBoundary(mesh, half)

const living = (entries: number[]): number[] => [...entries.keys()].filter((index) => entries[index] >= 0)

export const verticesOf = (mesh: Mesh): number[] => living(mesh.leaving)
export const facesOf = (mesh: Mesh): number[] => living(mesh.side)
/** One half of each edge. */
export const edgesOf = (mesh: Mesh): number[] => living(mesh.from).filter((half) => half % 2 === 0)

/** The half-edges round a face: next, next, next. */
export function loopFrom(mesh: Mesh, start: number): number[] {
  const halves = [start]
  for (let half = mesh.next[start]; half !== start; half = mesh.next[half]) halves.push(half)
  return halves
}

/** The half-edges that leave a vertex: twin, next, twin, next. */
export function spokesOf(mesh: Mesh, vertex: number): number[] {
  const start = mesh.leaving[vertex]
  const halves = [start]
  for (let half = mesh.next[twin(start)]; half !== start; half = mesh.next[twin(half)]) halves.push(half)
  return halves
}

export const cornersOf = (mesh: Mesh, face: number): number[] =>
  loopFrom(mesh, mesh.side[face]).map((half) => mesh.from[half])

export const neighboursOf = (mesh: Mesh, vertex: number): number[] =>
  spokesOf(mesh, vertex).map((half) => endOf(mesh, half))

export const halfBetween = (mesh: Mesh, a: number, b: number): number | undefined =>
  mesh.leaving[a] >= 0 ? spokesOf(mesh, a).find((half) => endOf(mesh, half) === b) : undefined

export const averageOf = (points: Vec3[]): Vec3 =>
  scaled(
    points.reduce((sum, point) => plus(sum, point), [0, 0, 0]),
    1 / points.length,
  )

export const outlineOf = (mesh: Mesh, face: number): Vec3[] =>
  cornersOf(mesh, face).map((vertex) => pointOf(mesh, vertex))

/** Along a polygon's normal, and as long as twice its area. */
export const areaVectorOf = ([hub, ...rim]: Vec3[]): Vec3 =>
  rim.slice(1).reduce((sum, point, at) => plus(sum, cross(minus(rim[at], hub), minus(point, hub))), [0, 0, 0])

export const normalOf = (mesh: Mesh, face: number): Vec3 => unit(areaVectorOf(outlineOf(mesh, face)))

/** Makes each half-edge lead to the one after it. */
export function link(mesh: Mesh, ...halves: number[]): void {
  for (let at = 1; at < halves.length; at++) {
    mesh.next[halves[at - 1]] = halves[at]
    mesh.previous[halves[at]] = halves[at - 1]
  }
}

/** Returns the half from a to b. Neither half is linked yet. */
export function addEdge(mesh: Mesh, a: number, b: number): number {
  for (const entries of [mesh.next, mesh.previous, mesh.face]) entries.push(-1, -1)
  mesh.isCrease.push(false)
  return mesh.from.push(a, b) - 2
}

export function addVertex(mesh: Mesh, point: Vec3): number {
  mesh.positions.push(...point)
  return mesh.leaving.push(-1) - 1
}

/** Gives a face all the half-edges of a loop. */
export function claimLoop(mesh: Mesh, start: number, face: number): void {
  for (const half of loopFrom(mesh, start)) mesh.face[half] = face
  if (face >= 0) mesh.side[face] = start
}

/** Links each half-edge that has no face to the next along its boundary, by turning about the vertex between them. */
function linkBoundaries(mesh: Mesh): void {
  mesh.face.forEach((face, half) => {
    if (face >= 0) return
    let spoke = twin(half)
    while (mesh.face[spoke] >= 0) spoke = twin(mesh.previous[spoke])
    link(mesh, half, spoke)
  })
}

/** Where several fans of faces meet at one point, each gets a vertex of its own. */
function separateFans(mesh: Mesh): void {
  const isSeen = new Uint8Array(mesh.from.length)
  mesh.from.forEach((first, half) => {
    if (isSeen[half]) return
    const vertex = mesh.leaving[first] < 0 ? first : addVertex(mesh, pointOf(mesh, first))
    mesh.leaving[vertex] = half
    for (const spoke of spokesOf(mesh, vertex)) {
      isSeen[spoke] = 1
      mesh.from[spoke] = vertex
    }
  })
}

/** Always a manifold: a third face on an edge, or one that is wound the other way, is cut loose there. */
export function* meshFrom(positions: number[], faces: number[][]): Generator<void, Mesh> {
  const count = positions.length / 3
  const leaving = Array<number>(count).fill(-1)
  const mesh: Mesh = { positions, leaving, side: [], from: [], next: [], previous: [], face: [], isCrease: [] }
  const unclaimed = new Map<number, number>()
  for (const corners of faces) {
    const halves = corners.map((a, at) => {
      const b = corners[(at + 1) % corners.length]
      const waiting = unclaimed.get(a * count + b)
      if (unclaimed.delete(a * count + b)) return waiting!
      const half = addEdge(mesh, a, b)
      unclaimed.set(b * count + a, twin(half))
      return half
    })
    halves.forEach((half, at) => link(mesh, half, halves[(at + 1) % halves.length]))
    claimLoop(mesh, halves[0], mesh.side.length)
    if (mesh.side.length % 2000 === 0) yield
  }
  linkBoundaries(mesh)
  separateFans(mesh)
  return mesh
}
