import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const params = {
  near: param.number(0.5, { min: 1e-4, max: 1e5, slider: [0.05, 8], step: 0.05 }),
  far: param.number(40, { min: 1e-3, max: 1e6, slider: [10, 200], step: 1 }),
  bits: param.integer(10, { min: 2, max: 24, slider: [4, 24] }),
  eyeZ: param.number(-20, { min: -1e6, max: -1e-4, slider: [-40, -1], step: 0.1 }),
  gap: param.number(0.35, { min: 0, max: 1000, slider: [0, 1], step: 0.01 }),
  projection: param.choice('perspective', ['perspective', 'orthographic']),
  offsetFactor: param.number(0, { min: -1000, max: 1000, slider: [-4, 4], step: 0.1 }),
  offsetUnits: param.number(0, { min: -1e6, max: 1e6, slider: [-4, 4], step: 0.1 }),
  tilt: param.number(42, { min: 0, max: 75, step: 1, unit: '°' }),
  slopes: param.vector<Vec2 | null>(null, { size: 2, min: -1, max: 1 }),
  logarithmic: param.boolean(false),
}

export type Params = ParamsOf<typeof params>
