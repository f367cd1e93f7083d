import { curveOf, type Curve, type Sample } from './curve'
import type { Params } from './params'

const STEPS_IN_ALL = 96
const LEAST_STEPS_OF_A_PIECE = 24

/** Samples along the curve, each with the length so far, by Simpson's rule on the speed. A joint comes twice. */
function walkAlong({ pieces, sampleAt }: Curve): (Sample & { travelled: number })[] {
  const steps = Math.max(LEAST_STEPS_OF_A_PIECE, Math.ceil(STEPS_IN_ALL / pieces.length))
  const speedOf = ({ tangent }: Sample): number => Math.hypot(...tangent)
  const samples = []
  let travelled = 0
  for (const { span, from, to } of pieces) {
    const stride = (to - from) / steps
    let last = sampleAt(from, span)
    samples.push({ ...last, travelled })
    for (let step = 1; step <= steps; step++) {
      const next = sampleAt(from + step * stride, span)
      travelled += (stride * (speedOf(last) + 4 * speedOf(sampleAt(next.t - stride / 2, span)) + speedOf(next))) / 6
      samples.push({ ...next, travelled })
      last = next
    }
  }
  return samples
}

export function model(params: Params) {
  const curve = curveOf(params)
  const samples = walkAlong(curve)
  const length = samples.at(-1)!.travelled

  /** Reads the table of t against length, either way round. */
  function lookUp(known: 't' | 'travelled', value: number, wanted: 't' | 'travelled'): number {
    const after = samples.findIndex((sample) => sample[known] > value)
    if (after < 1) return samples.at(after)![wanted]
    const [a, b] = samples.slice(after - 1, after + 1)
    return a[wanted] + ((b[wanted] - a[wanted]) * (value - a[known])) / (b[known] - a[known])
  }
  return {
    ...curve.sampleAt(params.t),
    curve,
    samples,
    length,
    weights: curve.weightsAt(params.t),
    travelled: lookUp('t', params.t, 'travelled'),
    /** The sample that lies this share of the length along the curve. */
    atShare: (share: number): Sample => curve.sampleAt(Math.min(1, lookUp('travelled', share * length, 't'))),
  }
}

export type Result = ReturnType<typeof model>
