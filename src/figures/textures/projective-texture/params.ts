import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

export const params = {
  divide: param.choice('fragment', ['fragment', 'vertex']),
  fovy: param.number(36, { min: 2, max: 160, slider: [10, 90], step: 1, unit: '°' }),
  testQ: param.boolean(true),
  display: param.choice('image', ['image', 'coordinates']),
  subdivisions: param.integer(2, { min: 1, max: 64, stops: [1, 2, 4, 16] }),
  projectorPosition: param.vector<Vec3>([-1.9, 2.3, 2.4]),
  projectorTarget: param.vector<Vec3>([0.3, 0.9, -2]),
  probe: param.vector<Vec3>([1.5, 1.7, -2]),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  texture: param.texture('grid'),
  floor: param.boolean(true),
}

export type Params = ParamsOf<typeof params>
