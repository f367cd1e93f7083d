import { param, type ParamsOf } from '#core'

const HERTZ = { max: 100_000, step: 0.1, unit: ' Hz' }

export const params = {
  frequency: param.number(9, { ...HERTZ, min: 0, slider: [0, 25] }),
  sampleRate: param.number(10, { ...HERTZ, min: 0.1, slider: [2, 50] }),
  signal: param.choice('sine', ['sine', 'square']),
  prefilter: param.choice('none', ['none', 'box', 'ideal']),
  reconstruction: param.choice('ideal', ['nearest', 'linear', 'ideal']),
  phase: param.number(0, { min: -360, max: 360, slider: [0, 360], step: 5, unit: '°' }),
  spokes: param.integer(1, { min: 1, max: 12 }),
  frame: param.integer(2, { min: 0, max: 60 }),
}

export type Params = ParamsOf<typeof params>
