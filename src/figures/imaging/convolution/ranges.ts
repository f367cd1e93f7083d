import type { Vec2 } from '#math'
import { sumOf, type Filter } from './kernels'

/** The least and the most that a filter can make of values in this range, or of the zeros beyond a border. */
export function reachOf({ kind, kernels: [{ rows, divisor }] }: Filter, range: Vec2): Vec2 {
  if (kind === 'median') return range
  const [low, high] = [Math.min, Math.max].map((pick) =>
    sumOf(rows.flat().map((weight) => pick(0, ...range.map((end) => (weight * end) / divisor)))),
  )
  return kind === 'magnitude' ? [0, Math.SQRT2 * Math.max(high, -low)] : [low, high > low ? high : low + 1]
}

/** The results that show as black and white. Weights that sum to 0 find differences, so then mid grey is no difference. */
export function shownRangeOf(filter: Filter, range: Vec2): Vec2 {
  const [low, high] = reachOf(filter, range)
  if (filter.kind === 'magnitude') return [0, high / 2.5]
  const findsDifferences = filter.kind === 'sum' && Math.abs(sumOf(filter.kernels[0].rows.flat())) < 1e-9
  return findsDifferences ? [low / 2, high / 2] : range
}
