import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

export const params = {
  material: param.choice('wax', ['wax', 'marble', 'milk', 'skin']),
  scatterDistance: param.number(1, { min: 0.001, max: 1000, slider: [0.25, 2], step: 0.01, unit: 'mm' }),
  radius: param.number(3, { min: 0, max: 10_000, slider: [0, 8], step: 0.05, unit: 'mm' }),
  display: param.choice('both', ['both', 'section', 'object']),
  thickness: param.number(40, { min: 0.001, max: 10_000, slider: [0.2, 40], step: 0.1, unit: 'mm' }),
  walks: param.integer(3000, { min: 1, max: 30_000, stops: [1, 10, 100, 3000] }),
  showColors: param.boolean(false),
  seed: param.integer(9, { min: 0, max: 1e6, slider: [1, 20] }),
  modelSize: param.number(24, { min: 1, max: 10_000, slider: [8, 160], step: 1 }),
  lightPosition: param.vector<Vec3>([1.45, 0.55, -3]),
  lightIntensity: param.number(14, { min: 0, max: 100, slider: [0, 24], step: 0.1 }),
  model: param.model('bust'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
