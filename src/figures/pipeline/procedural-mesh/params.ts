import { param, type ParamsOf } from '#core'
import type { Vec2, Vec4 } from '#math'

export const params = {
  shape: param.choice('diamond-square', ['sphere', 'profile', 'midpoint', 'diamond-square']),
  hurst: param.number(1, { min: 0, max: 2, slider: [0.2, 1.5], step: 0.05 }),
  sigma: param.number(0.7, { min: 0, max: 1000, slider: [0, 1.5], step: 0.05 }),
  levels: param.integer(6, { min: 1, max: 8 }),
  seed: param.integer(9, { min: 0, max: 2 ** 32 - 1, slider: [1, 40] }),
  corners: param.vector<Vec4>([0, 0, 0, 0]),
  probe: param.vector<Vec2>([0.6, 0.6], { min: 0, max: 1 }),
  slices: param.integer(16, { min: 3, max: 128, slider: [3, 48] }),
  stacks: param.integer(10, { min: 2, max: 64, slider: [2, 24] }),
  radius: param.number(1, { min: 0.001, max: 1000, slider: [0.5, 3], step: 0.1 }),
  theta: param.number(54, { min: 0, max: 180, step: 1, unit: '°' }),
  phi: param.number(67.5, { min: 0, max: 360, step: 0.5, unit: '°' }),
}

export type Params = ParamsOf<typeof params>
