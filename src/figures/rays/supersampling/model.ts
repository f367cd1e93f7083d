import type { Vec2 } from '#math'
import { measureError, referenceAt, samplerOf, type Sampling } from './estimate'
import type { Params } from './params'

let last: { key: string; sampler: ReturnType<typeof samplerOf>; error: number } | undefined

/** Moving the probe keeps the pattern, and with it the picture. */
function prepare(sampling: Sampling): NonNullable<typeof last> {
  const key = JSON.stringify(sampling)
  if (last?.key === key) return last
  const sampler = samplerOf(sampling)
  return (last = { key, sampler, error: measureError(sampling, sampler)[1] })
}

export function model(params: Params) {
  const { scene, pattern, samples, filter, threshold, seed, pixel } = params
  const { sampler, error } = prepare({ scene, pattern, samples, filter, threshold, seed })
  const [column, row] = pixel
  const own = sampler.pointsOf(column, row)
  const around = [-1, 0, 1].flatMap((up) =>
    [-1, 0, 1].flatMap((right) => (up || right ? sampler.pointsOf(column + right, row + up) : [])),
  )
  let least = Infinity
  for (const [x, y] of [...own, ...around])
    for (const point of own) least = Math.min(least, (x - point[0]) ** 2 + (y - point[1]) ** 2 || Infinity)
  return {
    sampler,
    own,
    around,
    error,
    estimate: sampler.estimate(pixel),
    reference: referenceAt(params, pixel),
    samplePoints: own.map(([x, y]): Vec2 => [x - column, y - row]),
    minimumDistance: Math.sqrt(least),
  }
}

export type Result = ReturnType<typeof model>
