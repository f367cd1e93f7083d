import { param, type ParamsOf } from '#core'

export const params = {
  brdf: param.choice('phong', ['lambert', 'phong', 'blinn', 'cook-torrance', 'ward']),
  kd: param.number(0.6, { min: 0, max: 1, step: 0.01 }),
  ks: param.number(0.15, { min: 0, max: 1, step: 0.01 }),
  shininess: param.number(20, { min: 1, max: 2000, slider: [1, 120], step: 1 }),
  normalization: param.choice('energy', ['energy', 'none', 'classic', 'plain']),
  roughness: param.number(0.25, { min: 0.02, max: 1, step: 0.01 }),
  roughnessY: param.number(0.25, { min: 0.02, max: 1, step: 0.01 }),
  f0: param.number(0.2, { min: 0, max: 1, step: 0.01 }),
  piIn: param.choice('brdf', ['brdf', 'light']),
  incidence: param.number(45, { min: 0, max: 89, step: 1, unit: '°' }),
  viewAngle: param.number(28, { min: -89, max: 89, step: 1, unit: '°' }),
  timesCosine: param.boolean(false),
  measured: param.brdf(),
}

export type Params = ParamsOf<typeof params>

/** Whether f is kd + ks cosⁿα as it stands, with no π in it or in the light. */
export const isPlain = ({ brdf, normalization }: Params): boolean =>
  normalization === 'plain' && (brdf === 'phong' || brdf === 'blinn')
