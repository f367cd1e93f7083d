import type { Steps } from '#core'
import { meanOf, type Vec2 } from '#math'
import { transportOf } from '#raytracing'
import { SAMPLERS, type Params } from './params'
import { keptPaths } from './pathExpression'
import { pixelWalker } from './tracePath'

const COUNTS = [1, 2, 4, 8, 16, 32, 64]
const RUNS = 16

/** The standard deviation of the pixel's mean radiance over runs with other seeds, at each of COUNTS samples. */
function* measureNoise(params: Params): Steps<number[]> {
  const transport = transportOf(params)
  const kept = keptPaths(params.pathFilter, params.maxBounces, params.termAlone)
  const estimates = COUNTS.map((): number[] => [])
  for (let run = 0; run < RUNS; run++) {
    const walkOf = pixelWalker({ ...transport, seed: params.seed + run }, params.pixel)
    yield run / RUNS
    const sums = [0]
    for (let done = 1; done <= COUNTS.at(-1)!; done++) {
      sums[done] = walkOf(done - 1).finds.reduce(
        (sum, { name, radiance }) => sum + (!kept || kept[name] ? meanOf(radiance) : 0),
        sums[done - 1],
      )
      // Every stretch of a run is an estimate too. Without them, few samples would seldom hold a lucky one.
      COUNTS.forEach((count, index) => done % count || estimates[index].push((sums[done] - sums[done - count]) / count))
    }
  }
  return estimates.map((values) => {
    const mean = values.reduce((sum, value) => sum + value) / values.length
    return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1))
  })
}

/** Whitted's tracer has no choice of sampling. */
export function* noiseBySampler(params: Params): Steps<{ sampling: Params['sampling']; points: Vec2[] }[]> {
  const curves = []
  for (const sampling of params.method === 'whitted' ? (['light'] as const) : SAMPLERS) {
    const errors = yield* measureNoise({ ...params, sampling })
    curves.push({ sampling, points: errors.map((error, index): Vec2 => [COUNTS[index], error]) })
  }
  return curves
}
