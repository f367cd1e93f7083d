import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const SIZE: Vec2 = [520, 400]
export const OPERATORS = ['clamp', 'reinhard', 'filmic'] as const

export const params = {
  operator: param.choice('reinhard', OPERATORS),
  exposure: param.number(0, { min: -20, max: 20, slider: [-6, 4], step: 0.1, unit: ' EV' }),
  gamma: param.number(2.2, { min: 0.2, max: 5, slider: [1, 3], step: 0.1 }),
  adaptation: param.choice('none', ['none', 'average', 'probe']),
  elapsed: param.number(6, { min: 0, max: 60, slider: [0, 6], step: 0.25, unit: ' s' }),
  compare: param.boolean(true),
  showClipped: param.boolean(false),
  pixel: param.vector<Vec2>([322, 290], { min: 0, max: SIZE[0] - 1, integer: true }),
}

export type Params = ParamsOf<typeof params>
