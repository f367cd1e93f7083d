import { param, type ParamsOf } from '#core'
import type { Vec2, Vec4 } from '#math'

export const params = {
  display: param.choice('lambda', ['texture', 'lambda', 'levels']),
  minFilter: param.choice('LINEAR_MIPMAP_LINEAR', [
    'NEAREST',
    'LINEAR',
    'NEAREST_MIPMAP_NEAREST',
    'LINEAR_MIPMAP_NEAREST',
    'NEAREST_MIPMAP_LINEAR',
    'LINEAR_MIPMAP_LINEAR',
  ]),
  lodBias: param.number(0, { min: -15, max: 15, slider: [-3, 3], step: 0.1 }),
  tilt: param.number(75, { min: 0, max: 89, slider: [0, 86], step: 1, unit: '°' }),
  textureSize: param.integer(256, { min: 1, max: 4096, stops: [64, 256, 512, 1024] }),
  textureSides: param.vector<Vec2 | null>(null, { size: 2, min: 1, max: 4096, integer: true }),
  anisotropy: param.integer(1, { min: 1, max: 16, stops: [1, 2, 4, 8, 16] }),
  compare: param.boolean(false),
  supersampling: param.integer(1, { min: 1, max: 16, stops: [1, 2, 4, 8, 16] }),
  closeUp: param.choice('levels', ['levels', 'storage', 'average']),
  turn: param.number(12, { min: -360, max: 360, slider: [-90, 90], step: 1, unit: '°' }),
  travel: param.number(0, { min: 0, max: 1, step: 0.005 }),
  repeat: param.number(2, { min: 0.1, max: 100, slider: [0.5, 8], step: 0.5 }),
  resolution: param.integer(360, { min: 16, max: 1080, stops: [90, 180, 360, 720] }),
  probe: param.vector<Vec2>([0.42, -0.05], { min: -4, max: 4 }),
  derivatives: param.vector<Vec4 | null>(null, { size: 4, min: -1e5, max: 1e5 }),
  model: param.model('plane'),
  modelUp: param.modelUp(),
  texture: param.texture('checker'),
}

export type Params = ParamsOf<typeof params>
