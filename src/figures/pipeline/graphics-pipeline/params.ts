import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

export const params = {
  turn: param.number(30, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  position: param.vector<Vec3>([0, -0.3, -4.7], { min: -100, max: 100 }),
  stride: param.integer(36, { min: 0, max: 252, slider: [12, 60], step: 4 }),
  offsets: param.vector<Vec3>([0, 12, 24], { min: 0, max: 64, integer: true }),
  tessellation: param.integer(1, { min: 1, max: 8, stops: [1, 2, 3, 4] }),
  geometryShader: param.choice('none', ['none', 'shrink', 'spikes']),
  cull: param.boolean(true),
  depthTest: param.boolean(true),
  rows: param.integer(30, { min: 3, max: 120, slider: [9, 72], step: 3 }),
  follow: param.choice('pixel', ['pixel', 'vertex']),
  vertex: param.integer(15, { min: 0, max: 99_999, slider: [0, 71] }),
  probe: param.vector<Vec2>([0.08, 0.5], { min: -1, max: 1 }),
  model: param.model('torus'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
