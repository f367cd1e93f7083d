import { param, type ParamsOf } from '#core'

export const params = {
  distribution: param.choice('ggx', ['ggx', 'beckmann']),
  alpha: param.number(0.25, { min: 0.01, max: 2, slider: [0.02, 1], step: 0.01 }),
  halfAngle: param.number(18, { min: -89, max: 89, step: 1, unit: '°' }),
  viewAngle: param.number(0, { min: -89, max: 89, step: 1, unit: '°' }),
  zoom: param.number(0, { min: 0, max: 1, step: 0.01 }),
  term: param.choice('all', ['all', 'distribution', 'fresnel', 'masking']),
  material: param.choice('gold', ['gold', 'copper', 'steel', 'plastic']),
  lighting: param.choice('lamp', ['lamp', 'environment', 'furnace']),
}

export type Params = ParamsOf<typeof params>
