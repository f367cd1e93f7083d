import { param, type ParamsOf } from '#core'
import type { Vec2, Vec4 } from '#math'

const WRAPS = ['REPEAT', 'MIRRORED_REPEAT', 'CLAMP_TO_EDGE'] as const

export const params = {
  filter: param.choice('LINEAR', ['NEAREST', 'LINEAR']),
  compare: param.boolean(true),
  repeat: param.number(1, { min: 0.1, max: 32, slider: [0.5, 5], step: 0.25 }),
  combine: param.choice('replace', ['replace', 'modulate', 'decal']),
  wrapS: param.choice('REPEAT', WRAPS),
  wrapT: param.choice('REPEAT', WRAPS),
  alphaThreshold: param.number(0, { min: 0, max: 1, step: 0.05 }),
  fragmentColor: param.vector<Vec4>([1, 1, 1, 1], { min: 0, max: 1 }),
  probe: param.vector<Vec2>([0.725, 0.775], { min: -100, max: 100 }),
  texture: param.texture('none'),
  textureSize: param.integer(16, { min: 1, max: 512, stops: [4, 8, 16, 64] }),
  resample: param.boolean(false),
}

export type Params = ParamsOf<typeof params>
