import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

export const params = {
  click: param.vector<Vec2>([262, 150], { min: 0, max: 2047, integer: true }),
  pickSize: param.integer(1, { min: 1, max: 200, slider: [1, 80] }),
  stepByStep: param.boolean(false),
  event: param.integer(0, { min: 0, max: 16 }),
  rayTest: param.choice('triangles', ['triangles', 'boxes']),
  flipY: param.boolean(true),
  windowSize: param.vector<Vec2>([480, 360], { min: 16, max: 2048, integer: true }),
  eyePosition: param.vector<Vec3>([0, 2.5, 6]),
  target: param.vector<Vec3>([0, 0.6, 0]),
  fovy: param.number(36, { min: 1, max: 170, slider: [20, 90], step: 1, unit: '°' }),
  near: param.number(2, { min: 0.01, max: 1000, slider: [0.5, 6], step: 0.1 }),
  far: param.number(10, { min: 0.1, max: 10_000, slider: [6, 14], step: 0.1 }),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>
