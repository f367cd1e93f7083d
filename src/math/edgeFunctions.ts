import type { Vec2, Vec3 } from './tuples'

/** Which edges cover a point that lies exactly on them. */
type TieRule = 'top-left' | 'all' | 'none'

/** Decimals such as 0.1 are not exact in binary, so a tie is anything this near to zero. */
export const TIE = 1e-9

/** Twice the signed area of (from, to, point): positive to the left of the edge, with y up. */
export function edgeFunction(from: Vec2, to: Vec2, point: Vec2): number {
  // In this form, swapping the ends changes only the sign, so two neighbours never disagree by rounding.
  const value = (from[0] - point[0]) * (to[1] - point[1]) - (from[1] - point[1]) * (to[0] - point[0])
  return Math.abs(value) < TIE ? 0 : value
}

export const ownsTie = (tieRule: TieRule, isTopOrLeft: boolean): boolean =>
  tieRule === 'all' || (tieRule === 'top-left' && isTopOrLeft)

/** Tests a point against BC, CA and AB: the edges opposite A, B and C. */
export function testEdges(triangle: Vec2[], point: Vec2, tieRule: TieRule) {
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
      passes: turn !== 0 && (turn * value > 0 || (value === 0 && ownsTie(tieRule, dy < 0 || (dy === 0 && dx < 0)))),
    }
  })
  return {
    edges,
    covered: edges.every(({ passes }) => passes),
    weights: turn ? (edges.map(({ value }) => value / doubleArea + 0) as Vec3) : null,
  }
}
