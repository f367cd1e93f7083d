/** A spline whose control points have any number of coordinates. */
export interface Spline {
  degree: number
  knots: number[]
  controls: number[][]
}

export const lerp = (a: number[], b: number[], share: number): number[] =>
  a.map((value, index) => value + share * (b[index] - value))

/** The spans that have a length. Span k runs from knot k to knot k + 1. */
export function spansOf({ degree, knots, controls }: Spline): number[] {
  return controls.map((_, k) => k).filter((k) => k >= degree && knots[k] < knots[k + 1])
}

/**
 * De Boor's algorithm. Level 0 is the span's degree + 1 control points. Each level has one point on every leg of the
 * level before, and the last is the point of the curve. With a Bézier curve's knots every share is the same, and this is
 * de Casteljau's algorithm.
 */
export function deBoor({ degree, knots, controls }: Spline, span: number, u: number): number[][][] {
  const levels = [controls.slice(span - degree, span + 1)]
  for (let level = 1; level <= degree; level++) {
    const before = levels[level - 1]
    levels.push(
      before.slice(1).map((end, leg) => {
        const low = knots[span - degree + level + leg]
        const high = knots[span + 1 + leg]
        return lerp(before[leg], end, (u - low) / (high - low))
      }),
    )
  }
  return levels
}

export const pointOf = (spline: Spline, span: number, u: number): number[] => deBoor(spline, span, u).at(-1)![0]

/** A spline's derivative is a spline of one degree less. Its span k − 1 belongs to the spline's span k. */
export function derivativeOf({ degree, knots, controls }: Spline): Spline {
  const differences = controls.slice(1).map((control, index) => {
    const reach = knots[index + degree + 1] - knots[index + 1]
    return control.map((value, axis) => (reach > 0 ? (degree * (value - controls[index][axis])) / reach : 0))
  })
  return { degree: degree - 1, knots: knots.slice(1, -1), controls: differences }
}
