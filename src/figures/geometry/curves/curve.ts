import type { Vec2 } from '#math'
import { splineOf, type Blend } from './bases'
import { deBoor, derivativeOf, pointOf, spansOf, type Spline } from './deBoor'
import type { Params } from './params'

export interface Sample {
  t: number
  span: number
  point: Vec2
  /** By t, which runs from 0 to 1 over the whole curve. */
  tangent: Vec2
  /** Positive where the curve turns left, and null where it stands still. */
  curvature: number | null
}

export interface Curve {
  controls: Vec2[]
  /** Each span, with the t of its two ends. */
  pieces: { span: number; from: number; to: number }[]
  /** At a joint, `span` says which side is meant: by default the later one. */
  sampleAt(t: number, span?: number): Sample
  weightsAt(t: number, span?: number): Blend
  levelsAt(t: number): Vec2[][]
}

/** A rational curve is an ordinary one in homogeneous coordinates, (x·w, y·w, w), followed by a divide. */
const divided = (homogeneous: number[]): number[] => homogeneous.slice(0, -1).map((one) => one / homogeneous.at(-1)!)

export function curveOf(params: Params): Curve {
  const { basis, points, pointWeights } = params
  const spline = splineOf(params)
  const { degree, knots } = spline
  const sum = (blend: Blend, axis: number): number => blend.reduce((all, one, at) => all + one * points[at][axis], 0)
  const controls = spline.controls.map((blend): Vec2 => [sum(blend, 0), sum(blend, 1)])
  const lifted = (rows: number[][]): Spline => ({
    ...spline,
    controls: rows.map((row, at) => [...row, 1].map((one) => one * ((basis === 'nurbs' && pointWeights?.[at]) || 1))),
  })
  const blends = lifted(spline.controls)
  const position = lifted(controls)
  const velocity = derivativeOf(position)
  const acceleration = derivativeOf(velocity)

  const start = knots[degree]
  const reach = knots[controls.length] - start
  const pieces = spansOf(spline).map((span) => ({
    span,
    from: (knots[span] - start) / reach,
    to: (knots[span + 1] - start) / reach,
  }))
  const spanAt = (t: number): number => pieces.findLast(({ from }) => from <= t + 1e-12)!.span

  function sampleAt(t: number, span = spanAt(t)): Sample {
    const u = start + t * reach
    const [x, y, w] = pointOf(position, span, u)
    const first = pointOf(velocity, span - 1, u)
    const second = degree > 1 ? pointOf(acceleration, span - 2, u) : [0, 0, 0]
    // The quotient rule, twice.
    const point: Vec2 = [x / w, y / w]
    const [dx, dy] = point.map((one, axis) => (first[axis] - one * first[2]) / w)
    const [ddx, ddy] = [dx, dy].map((one, axis) => (second[axis] - 2 * one * first[2] - point[axis] * second[2]) / w)
    const speed = Math.hypot(dx, dy)
    const curvature = speed > 1e-9 ? (dx * ddy - dy * ddx) / speed ** 3 : null
    return { t, span, point, tangent: [dx * reach + 0, dy * reach + 0], curvature }
  }
  return {
    controls,
    pieces,
    sampleAt,
    weightsAt: (t, span = spanAt(t)) => divided(pointOf(blends, span, start + t * reach)),
    levelsAt: (t) => deBoor(position, spanAt(t), start + t * reach).map((level) => level.map(divided) as Vec2[]),
  }
}
