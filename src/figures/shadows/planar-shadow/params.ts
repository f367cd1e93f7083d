import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3, Vec4 } from '#math'

export const params = {
  method: param.choice('paint', ['paint', 'stencil']),
  lightType: param.choice('point', ['point', 'directional']),
  polygonOffset: param.boolean(true),
  opacity: param.number(1, { min: 0, max: 1, step: 0.05 }),
  keepW: param.boolean(true),
  lightPosition: param.vector<Vec3>([-1, 3.5, -0.6]),
  plane: param.vector<Vec4>([0, 1, 0, 0]),
  receiverSize: param.vector<Vec2>([5.4, 4], { min: 0.1, max: 100 }),
  probe: param.vector<Vec3>([0.1, 1.35, 0.39]),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
}

export type Params = ParamsOf<typeof params>
