import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const WIDTH = 600
export const HEIGHT = 450

const probe = () => param.vector<Vec2 | null>(null, { size: 2, min: 0, max: WIDTH - 1, integer: true })

export const params = {
  illusion: param.choice('shadow', ['shadow', 'mach-bands', 'contrast', 'color-constancy', 'contours']),
  bridge: param.number(0, { min: 0, max: 1, step: 0.02 }),
  surround: param.number(1, { min: 0, max: 1, step: 0.02 }),
  shade: param.number(0.3, { min: 0.02, max: 1, step: 0.01 }),
  albedo: param.number(0.62, { min: 0.05, max: 1, step: 0.01 }),
  pixelA: probe(),
  pixelB: probe(),
}

export type Params = ParamsOf<typeof params>
