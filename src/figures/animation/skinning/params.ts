import { param, type ParamsOf } from '#core'

export const params = {
  method: param.choice('linear', ['linear', 'dual-quaternion']),
  bend: param.number(60, { min: -180, max: 180, slider: [-30, 150], step: 1, unit: '°' }),
  twist: param.number(0, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  weight: param.number(0.5, { min: 0, max: 1, step: 0.01 }),
  blendWidth: param.number(1.6, { min: 0, max: 3, step: 0.05 }),
  t: param.number(1, { min: 0, max: 1, step: 0.01 }),
  display: param.choice('ring', ['limb', 'ring', 'weights', 'both-methods', 'blend-shapes']),
  muscle: param.number(1, { min: -1, max: 2, slider: [-0.5, 1.5], step: 0.05 }),
  ridges: param.number(0.5, { min: -1, max: 2, slider: [-0.5, 1.5], step: 0.05 }),
}

export type Params = ParamsOf<typeof params>

export const hasShapes = ({ display }: Params): boolean => display === 'blend-shapes'
