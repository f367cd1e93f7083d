import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

export const OPERATIONS = ['union', 'intersection', 'difference', 'blend'] as const

export const params = {
  operation: param.choice('blend', OPERATIONS),
  radius: param.number(1, { min: 0.01, max: 100, slider: [0.4, 1.4], step: 0.01 }),
  separation: param.number(1.7, { min: 0, max: 200, slider: [0.3, 2.8], step: 0.01 }),
  smoothness: param.number(0.6, { min: 0, max: 100, slider: [0, 1.5], step: 0.01 }),
  probe: param.vector<Vec3>([0.1, 1.35, 0]),
  display: param.choice('field', ['field', 'tracing', 'squares', 'cubes']),
  rayOrigin: param.vector<Vec2>([-2.2, 1.7]),
  rayTarget: param.vector<Vec2>([2.2, 0.55]),
  maxSteps: param.integer(128, { min: 1, max: 128 }),
  resolution: param.integer(5, { min: 1, max: 40, slider: [2, 20] }),
}

export type Params = ParamsOf<typeof params>

export const SHAPE = ['operation', 'radius', 'separation', 'smoothness'] as const

export type Shape = Pick<Params, (typeof SHAPE)[number]>

export const isMarching = ({ display }: Params): boolean => display === 'squares' || display === 'cubes'
