import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

export const params = {
  bias: param.number(0.002, { min: -1, max: 1, slider: [0, 0.12], step: 0.001 }),
  mapSize: param.integer(1024, { min: 8, max: 4096, stops: [64, 256, 1024, 2048] }),
  filterSize: param.integer(1, { min: 1, max: 7, stops: [1, 3, 5] }),
  lightType: param.choice('spot', ['spot', 'directional']),
  lightPosition: param.vector<Vec3>([-2.9, 3.4, 0.5]),
  coneAngle: param.number(66, { min: 5, max: 150, slider: [20, 120], step: 1, unit: '°' }),
  offsetFactor: param.number(0, { min: -100, max: 100, slider: [0, 8], step: 0.1 }),
  offsetUnits: param.number(0, { min: -1e6, max: 1e6, slider: [0, 100_000], step: 1000 }),
  showTexels: param.boolean(false),
  closeUp: param.choice('map', ['map', 'section', 'taps']),
  probe: param.vector<Vec3>([1.6, 0, 0.3]),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
  floor: param.boolean(true),
}

export type Params = ParamsOf<typeof params>
