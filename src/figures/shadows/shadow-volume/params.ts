import { param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'

export const params = {
  method: param.choice('depth-pass', ['depth-pass', 'depth-fail']),
  showVolumes: param.boolean(true),
  lightPosition: param.vector<Vec3>([-0.5, 3.9, -0.5]),
  eyePosition: param.vector<Vec3>([3.5, 1.7, 1.9]),
  probe: param.vector<Vec3>([0.25, 0, 0.35]),
  model: param.model('torus'),
  modelUp: param.modelUp(),
  texture: param.texture('none'),
  floor: param.boolean(true),
}

export type Params = ParamsOf<typeof params>
