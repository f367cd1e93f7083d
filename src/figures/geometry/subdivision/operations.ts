import type { Vec3 } from '#math'
import type { Edit } from './edits'
import {
  addEdge,
  addVertex,
  averageOf,
  claimLoop,
  cornersOf,
  endOf,
  endsOf,
  halfBetween,
  isBoundary,
  link,
  loopFrom,
  neighboursOf,
  spokesOf,
  twin,
  type Mesh,
} from './halfEdges'

// Each operation changes a few links near one edge. Each test refuses what would leave the mesh no longer a surface.

const isOnBoundary = (mesh: Mesh, vertex: number): boolean => spokesOf(mesh, vertex).some((half) => mesh.face[half] < 0)

/** The vertex after the end of a half-edge: in a triangle, the one opposite. */
export const apexOf = (mesh: Mesh, half: number): number => endOf(mesh, mesh.next[half])

export const moveVertex = (mesh: Mesh, vertex: number, to: number[]): void =>
  to.forEach((value, axis) => (mesh.positions[3 * vertex + axis] = value))

function canFlip(mesh: Mesh, half: number): boolean {
  if (isBoundary(mesh, half)) return false
  const [c, d] = [half, twin(half)].map((side) => apexOf(mesh, side))
  const hasSpare = (side: number): boolean => spokesOf(mesh, mesh.from[side]).length > 2
  const isNewTo = (side: number, vertex: number): boolean => !cornersOf(mesh, mesh.face[side]).includes(vertex)
  return (
    hasSpare(half) &&
    hasSpare(twin(half)) &&
    isNewTo(half, d) &&
    isNewTo(twin(half), c) &&
    halfBetween(mesh, c, d) === undefined
  )
}

/** Turns an edge one corner on, within its two faces. */
function flip(mesh: Mesh, half: number): void {
  const sides = [half, twin(half)].map((side) => ({
    side,
    before: mesh.previous[side],
    after: mesh.next[side],
    beyond: mesh.next[mesh.next[side]],
  }))
  sides.forEach(({ side, before, beyond }, at) => {
    const gained = sides[1 - at].after
    mesh.leaving[mesh.from[gained]] = gained
    mesh.from[side] = endOf(mesh, gained)
    link(mesh, before, gained, side, beyond)
  })
  for (const { side } of sides) claimLoop(mesh, side, mesh.face[side])
}

/** Cuts a triangle off a face, from the start of `first` to the second corner after it. */
export function cutCorner(mesh: Mesh, first: number): void {
  const second = mesh.next[first]
  const face = mesh.face[first]
  const cut = addEdge(mesh, endOf(mesh, second), mesh.from[first])
  link(mesh, mesh.previous[first], twin(cut), mesh.next[second])
  link(mesh, second, cut, first)
  claimLoop(mesh, twin(cut), face)
  claimLoop(mesh, cut, mesh.side.length)
}

const canSplit = (mesh: Mesh, half: number): boolean =>
  isBoundary(mesh, half) || apexOf(mesh, half) !== apexOf(mesh, twin(half))

/** Puts a vertex at an edge's middle, and joins it to a corner of the face on each side. */
function split(mesh: Mesh, half: number): void {
  const back = twin(half)
  const end = mesh.from[back]
  const middle = addVertex(mesh, averageOf(endsOf(mesh, half)))
  const rest = addEdge(mesh, middle, end)
  link(mesh, half, rest, mesh.next[half])
  link(mesh, mesh.previous[back], twin(rest), back)
  mesh.from[back] = middle
  mesh.face[rest] = mesh.face[half]
  mesh.face[twin(rest)] = mesh.face[back]
  mesh.isCrease[rest >> 1] = mesh.isCrease[half >> 1]
  mesh.leaving[middle] = rest
  mesh.leaving[end] = twin(rest)
  for (const side of [rest, back]) if (mesh.face[side] >= 0) cutCorner(mesh, side)
}

/** The link condition: the ends may share only the faces on the edge, and the vertices opposite it. */
export function canCollapse(mesh: Mesh, half: number): boolean {
  const a = mesh.from[half]
  const b = endOf(mesh, half)
  if (!isBoundary(mesh, half) && isOnBoundary(mesh, a) && isOnBoundary(mesh, b)) return false
  const sides = [half, twin(half)].filter((side) => mesh.face[side] >= 0)
  const apexes = sides.filter((side) => loopFrom(mesh, side).length === 3).map((side) => apexOf(mesh, side))
  if (apexes.some((apex) => spokesOf(mesh, apex).length <= (isOnBoundary(mesh, apex) ? 2 : 3))) return false
  const facesAt = (vertex: number): number[] =>
    spokesOf(mesh, vertex)
      .map((spoke) => mesh.face[spoke])
      .filter((face) => face >= 0)
  const shared = (ours: number[], theirs: number[]): number => ours.filter((one) => theirs.includes(one)).length
  return (
    shared(neighboursOf(mesh, a), neighboursOf(mesh, b)) === apexes.length &&
    shared(facesAt(a), facesAt(b)) === sides.length
  )
}

const removeEdge = (mesh: Mesh, half: number): void => void (mesh.from[half] = mesh.from[twin(half)] = -1)

/** A triangle that has lost a side is two edges on top of each other. `kept` takes the other's place. */
function removeSliver(mesh: Mesh, kept: number): void {
  const outer = twin(mesh.next[kept])
  mesh.side[mesh.face[kept]] = -1
  link(mesh, mesh.previous[outer], kept, mesh.next[outer])
  mesh.face[kept] = mesh.face[outer]
  if (mesh.face[kept] >= 0) mesh.side[mesh.face[kept]] = kept
  mesh.isCrease[kept >> 1] ||= mesh.isCrease[outer >> 1]
  mesh.leaving[endOf(mesh, kept)] = twin(kept)
  removeEdge(mesh, outer)
}

/** Merges a half-edge's end into its start. */
export function collapse(mesh: Mesh, half: number, to: Vec3 = averageOf(endsOf(mesh, half))): void {
  const kept = mesh.from[half]
  const lost = endOf(mesh, half)
  for (const spoke of spokesOf(mesh, lost)) mesh.from[spoke] = kept
  mesh.leaving[lost] = -1
  moveVertex(mesh, kept, to)
  for (const side of [half, twin(half)]) {
    const after = mesh.next[side]
    link(mesh, mesh.previous[side], after)
    mesh.leaving[kept] = after
    if (mesh.face[side] < 0) continue
    mesh.side[mesh.face[side]] = after
    if (mesh.next[mesh.next[after]] === after) removeSliver(mesh, after)
  }
  removeEdge(mesh, half)
}

/** Takes away a half-edge's face, which leaves a boundary. */
function open(mesh: Mesh, half: number): void {
  mesh.side[mesh.face[half]] = -1
  claimLoop(mesh, half, -1)
}

const canOpen = (mesh: Mesh, half: number): boolean =>
  mesh.face[half] >= 0 && !cornersOf(mesh, mesh.face[half]).some((vertex) => isOnBoundary(mesh, vertex))

const toggleCrease = (mesh: Mesh, half: number): void => void (mesh.isCrease[half >> 1] = !mesh.isCrease[half >> 1])

export const OPERATIONS = {
  flip: { isAllowed: canFlip, run: flip },
  split: { isAllowed: canSplit, run: split },
  collapse: { isAllowed: canCollapse, run: collapse },
  crease: { isAllowed: (): boolean => true, run: toggleCrease },
  open: { isAllowed: canOpen, run: open },
}

/** Returns whether the mesh allowed it. */
export function applyEdit(mesh: Mesh, { kind, numbers: [vertex, ...rest] }: Edit): boolean {
  if (!(mesh.leaving[vertex] >= 0)) return false
  if (kind === 'move') moveVertex(mesh, vertex, rest)
  else {
    const half = halfBetween(mesh, vertex, rest[0])
    if (half === undefined || !OPERATIONS[kind].isAllowed(mesh, half)) return false
    OPERATIONS[kind].run(mesh, half)
  }
  return true
}
