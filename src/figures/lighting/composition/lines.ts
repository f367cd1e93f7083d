import { radians, type Vec2 } from '#math'
import type { Sketch } from './sketch'

// A Hough transform: each cell on an edge votes for the straight lines that run along that edge. Units are cells.

/** Degrees from the horizontal. The horizon and the trunks are level or upright, and lead the eye nowhere in depth. */
const SLANTS = Array.from({ length: 180 }, (_, degrees) => degrees).filter(
  (degrees) => Math.min(degrees, 180 - degrees) >= 16 && Math.abs(degrees - 90) >= 9,
)
const NORMALS = SLANTS.map((degrees): Vec2 => [-Math.sin(radians(degrees)), Math.cos(radians(degrees))])
const MOST_LINES = 6
/** In lightness per cell. */
const FAINTEST_EDGE = 1.2
/** The cosine of the most that an edge may turn from its line. */
const ALIGNED = Math.cos(radians(10))
/** As a share of the picture's diagonal. */
const SHORTEST_LINE = 0.15

interface Edge {
  at: Vec2
  normal: Vec2
  strength: number
}

const dot2 = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1]

/** Blurred first, or the steps of a slanting edge would each seem level or upright. */
function edgesOf({ columns, rows, colors }: Sketch): Edge[] {
  const SMOOTH = [1, 4, 6, 4, 1]
  const SLOPE = [-1, -2, 0, 2, 1]
  const edges: Edge[] = []
  for (let y = 2; y < rows - 2; y++)
    for (let x = 2; x < columns - 2; x++) {
      let across = 0
      let up = 0
      for (let dy = 0; dy < 5; dy++)
        for (let dx = 0; dx < 5; dx++) {
          const lightness = colors[(y + dy - 2) * columns + x + dx - 2][0] / 128
          across += SLOPE[dx] * SMOOTH[dy] * lightness
          up += SMOOTH[dx] * SLOPE[dy] * lightness
        }
      const slope = Math.sqrt(across * across + up * up)
      // The root lets a long edge outvote a short and harsh one.
      if (slope > FAINTEST_EDGE)
        edges.push({ at: [x + 0.5, y + 0.5], normal: [across / slope, up / slope], strength: Math.sqrt(slope) })
    }
  return edges
}

/** The ends of the longest stretch of these places along a line that has no wide gap. */
function longestRun(places: number[]): Vec2 {
  let longest: Vec2 = [0, 0]
  let start = 0
  places.sort((a, b) => a - b)
  places.forEach((place, index) => {
    if (place - places[index - 1] > 4) start = index
    if (place - places[start] > longest[1] - longest[0]) longest = [places[start], place]
  })
  return longest
}

/** The long, straight, slanting edges, strongest first. Each is its two ends, from (0, 0) at the bottom left to (1, 1). */
export function leadingLinesOf(sketch: Sketch): [Vec2, Vec2][] {
  const { columns, rows } = sketch
  const reach = Math.ceil(Math.hypot(columns, rows))
  const votes = new Float64Array(NORMALS.length * 2 * reach)
  const vote = ({ at, normal, strength }: Edge, sign: number): void =>
    NORMALS.forEach((across, slant) => {
      if (Math.abs(dot2(normal, across)) > ALIGNED)
        votes[(2 * slant + 1) * reach + Math.round(dot2(at, across))] += sign * strength
    })
  let edges = edgesOf(sketch)
  for (const edge of edges) vote(edge, 1)

  const lines: [Vec2, Vec2][] = []
  for (let tries = 0; tries < 2 * MOST_LINES && lines.length < MOST_LINES; tries++) {
    let winner = 0
    for (let line = 0; line < votes.length; line++) if (votes[line] > votes[winner]) winner = line
    const across = NORMALS[Math.floor(winner / (2 * reach))]
    const along: Vec2 = [across[1], -across[0]]
    const offset = (winner % (2 * reach)) - reach
    const isWithin = (cells: number, { at, normal }: Edge): boolean =>
      Math.abs(dot2(at, across) - offset) < cells && Math.abs(dot2(normal, across)) > ALIGNED
    const run = longestRun(edges.filter((edge) => isWithin(0.8, edge)).map(({ at }) => dot2(at, along)))
    const pointAt = (place: number): Vec2 => [
      (offset * across[0] + place * along[0]) / columns,
      (offset * across[1] + place * along[1]) / rows,
    ]
    if (run[1] - run[0] > SHORTEST_LINE * reach) lines.push([pointAt(run[0]), pointAt(run[1])])
    // An edge counts once.
    for (const edge of edges) if (isWithin(3.5, edge)) vote(edge, -1)
    edges = edges.filter((edge) => !isWithin(3.5, edge))
  }
  return lines
}
