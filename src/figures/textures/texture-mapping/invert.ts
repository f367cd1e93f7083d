import type { Vec2 } from '#math'
import type { Spot } from './surface'

type Forward = (spot: Spot) => Vec2 | undefined

const STARTS = 20
const ROUNDS = 8
const NUDGE = 1e-5
const EXACT = 1e-5

/** The texture repeats, so whole numbers make no difference. */
const offset = (from: Vec2, to: Vec2): Vec2 =>
  from.map((value, axis) => to[axis] - value - Math.round(to[axis] - value)) as Vec2

function intoTriangle([b, c]: Vec2): Vec2 {
  const sum = Math.max(1, Math.max(0, b) + Math.max(0, c))
  return [Math.max(0, b) / sum, Math.max(0, c) / sum]
}

/** One step of Newton's method within a triangle; none where the mapping is flat or undefined. */
function stepTowards(target: Vec2, { triangle, weights: [b, c] }: Spot, forward: Forward): Spot | undefined {
  const [here, ...nudged] = (
    [
      [b, c],
      [b + NUDGE, c],
      [b, c + NUDGE],
    ] as Vec2[]
  ).map((weights) => forward({ triangle, weights }))
  if (!here || nudged.includes(undefined)) return undefined
  const [[sB, tB], [sC, tC], [s, t]] = [...nudged, target].map((other) => offset(here, other!))
  const scale = NUDGE / (sB * tC - sC * tB)
  return isFinite(scale)
    ? { triangle, weights: intoTriangle([b + scale * (s * tC - sC * t), c + scale * (sB * t - s * tB)]) }
    : undefined
}

/**
 * The spot whose coordinates are nearest to `target`. Most mappings reach one texel from several places, and some
 * have no formula for the way back, so this searches. Among exact answers, the one with the least `penalty` wins.
 */
export function invert(target: Vec2, spots: Spot[], forward: Forward, penalty: (spot: Spot) => number): Spot {
  const rated = (spot: Spot) => {
    const st = forward(spot)
    return { spot, gap: st ? Math.hypot(...offset(st, target)) : 1, penalty: penalty(spot) }
  }
  const all = spots.map(rated)
  const bestBy = (weight: number) =>
    [...all].sort((a, b) => a.gap - b.gap + weight * (a.penalty - b.penalty)).slice(0, STARTS)
  const refined = [...bestBy(0), ...bestBy(0.1)].map((best) => {
    let spot: Spot | undefined = best.spot
    for (let round = 0; round < ROUNDS && (spot = stepTowards(target, spot, forward)); round++) {
      const next = rated(spot)
      if (next.gap < best.gap) best = next
    }
    return best
  })
  const cost = ({ gap, penalty }: (typeof all)[0]): number => Math.max(gap, EXACT) + EXACT * penalty
  return refined.reduce((best, next) => (cost(next) < cost(best) ? next : best)).spot
}
