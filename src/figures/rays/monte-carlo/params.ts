import { param, type ParamsOf } from '#core'

export const MOST_POWER = 50

export const params = {
  power: param.number(2, { min: 0, max: MOST_POWER, slider: [0, 8], step: 0.1 }),
  pdfPower: param.number(0, { min: 0, max: MOST_POWER, slider: [0, 8], step: 0.1 }),
  secondPeak: param.number(0, { min: 0, max: 1, step: 0.05 }),
  sampler: param.choice('inverse-cdf', ['inverse-cdf', 'rejection', 'stratified', 'mis']),
  samples: param.integer(16, { min: 1, max: 4096, slider: [1, 256] }),
  domain: param.choice('interval', ['interval', 'hemisphere']),
  display: param.choice('estimate', ['estimate', 'sampling', 'error']),
  u: param.number(0.4, { min: 0.001, max: 1, slider: [0.01, 1], step: 0.01 }),
  seed: param.integer(1, { min: 0, max: 1e9, slider: [1, 20] }),
}

export type Params = ParamsOf<typeof params>

/** What is integrated, and how. */
export type Setting = Pick<Params, 'power' | 'pdfPower' | 'secondPeak' | 'sampler'>
