import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const MOST_POINTS = 13

export const params = {
  basis: param.choice('bezier', ['bezier', 'hermite', 'catmull-rom', 'b-spline', 'nurbs']),
  points: param.points<Vec2[]>(
    [
      [0, 0],
      [1.5, 3.2],
      [6, 3.8],
      [9, 0.3],
    ],
    { count: [2, MOST_POINTS] },
  ),
  t: param.number(0.4, { min: 0, max: 1, step: 0.01 }),
  display: param.choice('construction', ['curve', 'construction', 'weights', 'hull', 'curvature', 'spacing']),
  join: param.choice('none', ['none', 'c0', 'g1', 'c1', 'c2']),
  degree: param.integer(3, { min: 1, max: 7, stops: [1, 2, 3, 4] }),
  clamped: param.boolean(false),
  pointWeights: param.vector<number[] | null>(null, { min: 0.001, count: [1, MOST_POINTS] }),
  knots: param.vector<number[] | null>(null, { count: [4, 2 * MOST_POINTS] }),
}

export type Params = ParamsOf<typeof params>

/** A degree needs one point more than itself. Given knots decide it, since there are points + degree + 1 of them. */
export function degreeOf({ basis, points, join, degree, knots }: Params): number {
  if (basis === 'bezier' && join === 'none') return points.length - 1
  if (basis === 'nurbs' && knots) return knots.length - points.length - 1
  return basis === 'b-spline' || basis === 'nurbs' ? Math.min(degree, points.length - 1) : 3
}

export const leastPoints = ({ basis }: Params): number => (basis === 'hermite' || basis === 'catmull-rom' ? 4 : 2)

export function knotsFit(params: Params): boolean {
  const { basis, knots, points } = params
  if (basis !== 'nurbs' || !knots) return true
  const degree = degreeOf(params)
  const neverFall = knots.every((knot, index) => index === 0 || knot >= knots[index - 1])
  return neverFall && degree >= 1 && degree < points.length && knots[degree] < knots[points.length]
}
