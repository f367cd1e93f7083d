import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

export const params = {
  pattern: param.choice('wood', ['ramp', 'stripes', 'threshold', 'turbulence', 'wood', 'marble']),
  frequency: param.number(5, { min: 0, max: 50, slider: [0.2, 8], step: 0.1 }),
  amount: param.number(0.8, { min: 0, max: 20, slider: [0, 3], step: 0.05 }),
  cut: param.number(0.75, { min: -2, max: 2, slider: [-1, 1.8], step: 0.05 }),
  threshold: param.number(0.1, { min: -1, max: 1, slider: [-0.5, 0.5], step: 0.01 }),
  octaves: param.integer(3, { min: 1, max: 8, slider: [1, 6] }),
  cutNormal: param.vector<Vec3>([1, 1, 1]),
  lighting: param.boolean(true),
  seed: param.integer(1, { min: 0, max: 9999, slider: [0, 20] }),
  probe: param.vector<Vec3>([0.7, 0.25, 0.35], { min: -100, max: 100 }),
  model: param.model('cube'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
