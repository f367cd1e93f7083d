import { lensParams, param, type ParamsOf } from '#core'
import type { Vec3 } from '#math'
import { TRIANGLES } from './triangles'

export const params = {
  ...lensParams({ fovy: 50, aspect: 1.3, near: 2, far: 6 }),
  triangle: param.points<Vec3[]>(TRIANGLES.cutTwice, { min: -1e6, max: 1e6 }),
  order: param.choice('clip-first', ['clip-first', 'divide-first']),
  cubes: param.boolean(true),
  morph: param.number(0, { min: 0, max: 1, step: 0.01 }),
}

export type Params = ParamsOf<typeof params>
