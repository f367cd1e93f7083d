import { param, type ParamsOf } from '#core'
import type { Vec4 } from '#math'

export const METHODS = ['euler', 'matrix', 'nlerp', 'slerp'] as const

export const params = {
  from: param.vector<Vec4>([0, 1, 0, 0]),
  to: param.vector<Vec4>([1, 1, 2, 150]),
  t: param.number(0.4, { min: 0, max: 1, step: 0.01 }),
  method: param.choice('slerp', METHODS),
  shortestPath: param.boolean(true),
  display: param.choice('poses', ['poses', 'axis', 'quaternions', 'gimbals']),
  yaw: param.number(45, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  pitch: param.number(25, { min: -360, max: 360, slider: [-90, 90], step: 1, unit: '°' }),
  roll: param.number(20, { min: -360, max: 360, slider: [-180, 180], step: 1, unit: '°' }),
  shape: param.choice('airplane', ['airplane', 'model']),
  model: param.model('teapot'),
  modelUp: param.modelUp(),
}

export type Params = ParamsOf<typeof params>

export const hasAxis = ([x, y, z, angle]: Vec4): boolean => angle === 0 || Math.hypot(x, y, z) > 1e-9

export const isOnGimbals = ({ display }: Params): boolean => display === 'gimbals'
