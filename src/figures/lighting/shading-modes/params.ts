import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

export const MODES = ['flat', 'gouraud', 'dot-products', 'phong'] as const

export const params = {
  mode: param.choice('all', ['all', ...MODES]),
  tessellation: param.integer(14, { min: 3, max: 128, slider: [4, 48] }),
  shininess: param.number(14, { min: 1, max: 1000, slider: [1, 150], step: 1 }),
  specularModel: param.choice('phong', ['phong', 'blinn']),
  creaseAngle: param.number(80, { min: 0, max: 180, step: 1, unit: '°' }),
  shape: param.choice('sphere', ['sphere', 'cylinder', 't-junction', 'model']),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  ka: param.number(0.28, { min: 0, max: 1, step: 0.01 }),
  kd: param.number(0.55, { min: 0, max: 1, step: 0.01 }),
  ks: param.number(0.6, { min: 0, max: 1, step: 0.01 }),
  lightPosition: param.vector<Vec3>([-2.6, 2.8, 3.2]),
  azimuth: param.number(8, { min: -180, max: 180, step: 1, unit: '°' }),
  elevation: param.number(18, { min: -90, max: 90, step: 1, unit: '°' }),
  probe: param.vector<Vec2>([0.36, 0.3], { min: -2, max: 2 }),
  showEdges: param.boolean(false),
  showNormals: param.boolean(false),
}

export type Params = ParamsOf<typeof params>
export type Mode = (typeof MODES)[number]
