import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const params = {
  lightSize: param.number(1, { min: 0, max: 100, slider: [0, 3], step: 0.05 }),
  occluderSize: param.number(1.2, { min: 0.05, max: 100, slider: [0.2, 3], step: 0.05 }),
  lightDistance: param.number(2, { min: 0.1, max: 100, slider: [0.5, 3], step: 0.05 }),
  receiverDistance: param.number(1.6, { min: 0.05, max: 100, slider: [0.1, 3], step: 0.05 }),
  shape: param.choice('disc', ['disc', 'square']),
  method: param.choice('exact', ['exact', 'grid', 'jittered']),
  samples: param.integer(3, { min: 1, max: 16, stops: [2, 3, 4, 8] }),
  seed: param.integer(1, { min: 0, max: 9999, slider: [0, 20] }),
  probe: param.vector<Vec2>([1.1, 0]),
}

export type Params = ParamsOf<typeof params>
