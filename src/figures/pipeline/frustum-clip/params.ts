import { param, type NumberParam, type ParamsOf } from '../../../figure/params'
import type { Vec3 } from '../../../math/tuples'

const side = (value: number): NumberParam => param.number(value, { min: -1000, max: 1000, slider: [-4, 4], step: 0.05 })

export const params = {
  projection: param.choice('perspective', ['perspective', 'orthographic', 'frustum']),
  fovy: param.number(50, { min: 1, max: 179, slider: [15, 120], step: 1, unit: '°' }),
  aspect: param.number(1.3, { min: 0.05, max: 20, slider: [0.5, 2.5], step: 0.05 }),
  near: param.number(2, { min: -10_000, max: 10_000, slider: [0.2, 5], step: 0.05 }),
  far: param.number(6, { min: -10_000, max: 1e6, slider: [2, 12], step: 0.05 }),
  left: side(-1.6),
  right: side(1.6),
  bottom: side(-1.2),
  top: side(1.2),
  triangle: param.points<Vec3[]>(
    [
      [-0.5, -0.55, -1.2],
      [1.1, -1.2, -5],
      [-0.5, 2.9, -4],
    ],
    { min: -1e6, max: 1e6 },
  ),
  order: param.choice('clip-first', ['clip-first', 'divide-first']),
  morph: param.number(0, { min: 0, max: 1, step: 0.01 }),
}

export type Params = ParamsOf<typeof params>
