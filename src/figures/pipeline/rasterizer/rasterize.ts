import { dot, edgeFunction, mix, ownsTie, TIE, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'

export interface Crossing {
  x: number
  /** The edge's first vertex, and how far along the edge the scanline is. */
  start: number
  t: number
  weights: Vec3
}

/** Where the scanline at y enters and leaves the triangle. */
export function spanAt(triangle: Vec2[], y: number): [Crossing, Crossing] | null {
  const unit = (vertex: number): Vec3 => [0, 1, 2].map((index) => Number(index === vertex % 3)) as Vec3
  const crossings = triangle.flatMap((from, start) => {
    const to = triangle[(start + 1) % 3]
    const t = (y - from[1]) / (to[1] - from[1]) + 0
    return t >= 0 && t <= 1 ? [{ x: mix(from, to, t)[0], start, t, weights: mix(unit(start), unit(start + 1), t) }] : []
  })
  crossings.sort((a, b) => a.x - b.x)
  return crossings.length > 1 && edgeFunction(triangle[0], triangle[1], triangle[2]) !== 0
    ? [crossings[0], crossings.at(-1)!]
    : null
}

/** The same answer as `testEdges`, by interpolating down two edges and then along the span. */
export function testSpan(
  triangle: Vec2[],
  [x, y]: Vec2,
  tieRule: Params['tieRule'],
): { covered: boolean; weights: Vec3 | null } {
  const span = spanAt(triangle, y)
  if (!span) return { covered: false, weights: null }
  const [left, right] = span
  const heights = triangle.map((vertex) => vertex[1])
  const clears = (gap: number, isTopOrLeft: boolean): boolean =>
    gap > TIE || (gap > -TIE && ownsTie(tieRule, isTopOrLeft))
  return {
    covered:
      clears(x - left.x, true) &&
      clears(right.x - x, false) &&
      clears(Math.max(...heights) - y, true) &&
      clears(y - Math.min(...heights), false),
    weights: mix(left.weights, right.weights, (x - left.x) / (right.x - left.x || 1)),
  }
}

export const blend = (colors: Vec3[], weights: Vec3): Vec3 =>
  [0, 1, 2].map((channel) =>
    dot(
      weights,
      colors.map((color) => color[channel]),
    ),
  ) as Vec3
