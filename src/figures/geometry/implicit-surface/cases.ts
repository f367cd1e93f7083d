import type { Vec2, Vec3 } from '#math'

// A cell's corner c lies at (bit 0, bit 1, bit 2) of c. Its case has bit c set if that corner is inside.

export type Edge = Vec2

export const offsetOf = (corner: number): Vec3 => [corner & 1, (corner >> 1) & 1, corner >> 2]

export const caseOf = (values: number[]): number =>
  values.reduce((bits, value, corner) => (value < 0 ? bits | (1 << corner) : bits), 0)

/** Counter-clockwise from outside. */
export const CUBE_FACES = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
]

/**
 * Marching squares: walking round a face, join each edge that goes in to the next that comes out. Where only opposite
 * corners are inside, this keeps them apart. Both cubes at a face choose alike, which is why the mesh has no holes.
 */
export function segmentsOf(caseIndex: number, face = [0, 1, 3, 2]): [Edge, Edge][] {
  const isInside = (at: number): boolean => ((caseIndex >> face[at % 4]) & 1) === 1
  const edgeAfter = (at: number): Edge => [face[at % 4], face[(at + 1) % 4]].sort() as Edge
  return [0, 1, 2, 3]
    .filter((at) => !isInside(at) && isInside(at + 1))
    .map((entry) => {
      let exit = entry + 1
      while (isInside(exit + 1)) exit++
      return [edgeAfter(entry), edgeAfter(exit)]
    })
}

const shareFace = (a: Edge, b: Edge): boolean =>
  CUBE_FACES.some((face) => [...a, ...b].every((corner) => face.includes(corner)))

/** A fan none of whose diagonals lies in a face of the cube, where the next cube might use it too. */
function fanOf(loop: Edge[]): Edge[] {
  const turns = loop.map((_, start) => [...loop.slice(start), ...loop.slice(0, start)])
  const [hub, ...rim] = turns.find(([first, ...rest]) => !rest.slice(1, -1).some((other) => shareFace(first, other)))!
  return rim.slice(1).flatMap((edge, at) => [hub, rim[at], edge])
}

/** Marching cubes: the six faces' segments link up into loops, and each loop is filled with triangles. */
function trianglesOf(caseIndex: number): Edge[] {
  const segments = CUBE_FACES.flatMap((face) => segmentsOf(caseIndex, face))
  const next = new Map(segments.map(([from, to]) => [`${from}`, to]))
  return segments.flatMap(([start]) => {
    const loop: Edge[] = []
    for (let edge = start; next.has(`${edge}`);) {
      loop.push(edge)
      const following = next.get(`${edge}`)!
      next.delete(`${edge}`)
      edge = following
    }
    return loop.length > 0 ? fanOf(loop) : []
  })
}

/** For each case, three edges of the cube for each triangle. */
export const CUBE_CASES = Array.from({ length: 256 }, (_, caseIndex) => trianglesOf(caseIndex))
