import { param, type ParamsOf, type VectorParam } from '#core'
import type { Vec2, Vec3 } from '#math'

/** Anticlockwise round the outline, from the top. */
export const PINS = ['pinA', 'pinB', 'pinC', 'pinD'] as const

const pin = (): VectorParam<Vec2 | null> => param.vector<Vec2 | null>(null, { size: 2, min: -10, max: 10 })

export const params = {
  method: param.choice('conformal', ['projection', 'tutte', 'harmonic', 'conformal']),
  shape: param.choice('face', ['face', 'head', 'scroll', 'tent', 'model']),
  display: param.choice('texture', ['texture', 'angles', 'areas']),
  unfold: param.number(0, { min: 0, max: 1, step: 0.01 }),
  charts: param.integer(1, { min: 1, max: 64, slider: [1, 24] }),
  seamEnd: param.vector<Vec3>([0, 0.78, 0.58]),
  pinA: pin(),
  pinB: pin(),
  pinC: pin(),
  pinD: pin(),
  probe: param.vector<Vec3>([0.12, 0.48, 0.74]),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
}

export type Params = ParamsOf<typeof params>
export type Method = Params['method']
