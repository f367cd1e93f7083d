import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

export const params = {
  mapType: param.choice('cube', ['cube', 'sphere', 'lat-long']),
  space: param.choice('world', ['world', 'eye']),
  azimuth: param.number(25, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  elevation: param.number(3, { min: -85, max: 85, step: 1, unit: '°' }),
  compare: param.boolean(false),
  nearObject: param.boolean(false),
  nearPosition: param.vector<Vec3>([0.35, -1.15, 0.8], { min: -4, max: 4 }),
  mapSize: param.integer(256, { min: 2, max: 512, stops: [16, 64, 256, 512] }),
  probe: param.vector<Vec2>([0.6, 0.05], { min: -10, max: 10 }),
  direction: param.vector<Vec3 | null>(null),
  model: param.model('sphere'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
}

export type Params = ParamsOf<typeof params>
