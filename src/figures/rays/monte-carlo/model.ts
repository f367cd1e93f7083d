import { rememberLastOn } from '#math'
import { contributionAt, inverseCdf } from './densities'
import type { Params } from './params'
import { drawSamples, estimateOf } from './samplers'
import { errorOf, varianceOf } from './variance'

const run = rememberLastOn(['power', 'pdfPower', 'secondPeak', 'sampler', 'samples', 'seed'], (params: Params) =>
  drawSamples(params, params.samples, params.seed),
)

const finiteOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null)

export function model(params: Params) {
  const { drawn, rejected } = run(params)
  const variance = varianceOf(params)
  const sample = inverseCdf(params.pdfPower, params.u)
  return {
    estimate: estimateOf(drawn),
    variance: finiteOrNull(variance),
    standardError: finiteOrNull(errorOf(params, variance, params.samples)),
    sample,
    contribution: contributionAt(params, sample),
    rejectedCount: rejected.length,
    drawn,
    rejected,
  }
}

export type Result = ReturnType<typeof model>
