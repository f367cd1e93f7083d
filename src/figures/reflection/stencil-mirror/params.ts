import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3, Vec4 } from '#math'

export const params = {
  method: param.choice('stencil', ['none', 'stencil', 'texture']),
  flipWinding: param.boolean(true),
  reflectLights: param.boolean(true),
  clipPlane: param.boolean(true),
  plane: param.vector<Vec4>([0, 0, 1, 1.2]),
  mirrorSize: param.vector<Vec2>([3.6, 2.2], { min: 0.1, max: 100 }),
  opacity: param.number(0.16, { min: 0, max: 1, step: 0.01 }),
  objectBehind: param.boolean(false),
  lightPosition: param.vector<Vec3>([2.45, 2.45, 1]),
  probe: param.vector<Vec2>([0.42, -0.1]),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
  floor: param.boolean(true),
}

export type Params = ParamsOf<typeof params>
