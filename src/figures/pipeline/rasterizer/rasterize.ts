import { dot, mix, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'

/** Decimals such as 0.1 are not exact in binary, so a tie is anything this near to zero. */
const TIE = 1e-9

/** Twice the signed area of (from, to, point): positive to the left of the edge, with y up. */
export function edgeFunction(from: Vec2, to: Vec2, point: Vec2): number {
  // In this form, swapping the ends changes only the sign, so two neighbours never disagree by rounding.
  const value = (from[0] - point[0]) * (to[1] - point[1]) - (from[1] - point[1]) * (to[0] - point[0])
  return Math.abs(value) < TIE ? 0 : value
}

const owns = (tieRule: Params['tieRule'], isTopOrLeft: boolean): boolean =>
  tieRule === 'all' || (tieRule === 'top-left' && isTopOrLeft)

/** Tests a point against BC, CA and AB: the edges opposite A, B and C. */
export function testEdges(triangle: Vec2[], point: Vec2, tieRule: Params['tieRule']) {
  const doubleArea = edgeFunction(triangle[0], triangle[1], triangle[2])
  const turn = Math.sign(doubleArea)
  const edges = [1, 2, 0].map((start) => {
    const from = triangle[start]
    const to = triangle[(start + 1) % 3]
    const value = edgeFunction(from, to, point)
    // Going anticlockwise, a left edge runs down and a top edge runs left.
    const dx = turn * (to[0] - from[0])
    const dy = turn * (to[1] - from[1])
    return {
      value,
      passes: turn !== 0 && (turn * value > 0 || (value === 0 && owns(tieRule, dy < 0 || (dy === 0 && dx < 0)))),
    }
  })
  return {
    edges,
    covered: edges.every(({ passes }) => passes),
    weights: turn ? (edges.map(({ value }) => value / doubleArea + 0) as Vec3) : null,
  }
}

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
  const clears = (gap: number, isTopOrLeft: boolean): boolean => gap > TIE || (gap > -TIE && owns(tieRule, isTopOrLeft))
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
