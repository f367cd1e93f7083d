import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'
import { MEDIA } from './media'

const NAMES = Object.keys(MEDIA) as (keyof typeof MEDIA)[]

export const params = {
  incidence: param.number(42, { min: -90, max: 90, slider: [0, 90], step: 0.5, unit: '°' }),
  outside: param.choice('air', NAMES),
  inside: param.choice('glass', NAMES),
  shape: param.choice('interface', ['interface', 'slab', 'prism']),
  fromInside: param.boolean(false),
  dispersion: param.number(0, { min: 0, max: 10, step: 0.5, unit: '×' }),
  thickness: param.number(0.6, { min: 0.05, max: 1, step: 0.05 }),
  apexAngle: param.number(60, { min: 10, max: 100, step: 1, unit: '°' }),
  indices: param.vector<Vec2 | null>(null, { size: 2, min: 1, max: 10 }),
}

export type Params = ParamsOf<typeof params>
