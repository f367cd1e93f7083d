import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const params = {
  turn: param.number(50, { min: -80, max: 80, step: 1, unit: '°' }),
  distance: param.number(1.8, { min: 1.2, max: 50, slider: [1.5, 6], step: 0.1 }),
  subdivisions: param.integer(1, { min: 1, max: 32, stops: [1, 2, 4, 8] }),
  showEdges: param.boolean(true),
  depths: param.vector<Vec2 | null>(null, { size: 2, min: 0.2, max: 100 }),
  probe: param.vector<Vec2>([0.5, 0.7], { min: 0, max: 1 }),
  texture: param.texture('checker'),
}

export type Params = ParamsOf<typeof params>
