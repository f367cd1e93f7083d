import { param, type ParamsOf } from '#core'

export const params = {
  flux: param.number(100, { min: 0, max: 1e5, slider: [0, 300], step: 5, unit: ' W' }),
  distance: param.number(2.4, { min: 0.05, max: 1000, slider: [0.6, 3.6], step: 0.05, unit: ' m' }),
  tilt: param.number(30, { min: -180, max: 180, slider: [-90, 90], step: 1, unit: '°' }),
  wavelength: param.number(610, { min: 380, max: 700, step: 5, unit: ' nm' }),
  area: param.number(1.44, { min: 1e-4, max: 100, slider: [0.05, 2.5], step: 0.01, unit: ' m²' }),
  sourceRadius: param.number(0.16, { min: 0.001, max: 10, slider: [0.05, 0.55], step: 0.01, unit: ' m' }),
  showSpread: param.boolean(false),
}

export type Params = ParamsOf<typeof params>
