import { transportOf } from '../../../assets/rayTransport'
import { meanOf } from '../../../math/triples'
import type { Params } from './params'
import { keptPaths } from './pathExpression'
import { pixelWalker } from './tracePath'

export const COUNTS = [1, 2, 4, 8, 16, 32, 64]
const RUNS = 16

/** The standard deviation of the pixel's mean radiance over runs with other seeds, at each of COUNTS samples. */
export function measureNoise(params: Params): number[] {
  const transport = transportOf(params)
  const kept = keptPaths(params.pathFilter, params.maxBounces, params.termAlone)
  const estimates = COUNTS.map((): number[] => [])
  for (let run = 0; run < RUNS; run++) {
    const walkOf = pixelWalker({ ...transport, seed: params.seed + run }, params.pixel)
    let sum = 0
    for (let count = 1; count <= COUNTS.at(-1)!; count++) {
      for (const { name, radiance } of walkOf(count - 1).finds) if (!kept || kept[name]) sum += meanOf(radiance)
      estimates[COUNTS.indexOf(count)]?.push(sum / count)
    }
  }
  return estimates.map((values) => {
    const mean = values.reduce((sum, value) => sum + value) / RUNS
    return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (RUNS - 1))
  })
}
