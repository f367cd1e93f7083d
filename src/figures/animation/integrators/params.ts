import { param, type ParamsOf } from '#core'

export const METHODS = ['explicit-euler', 'symplectic-euler', 'implicit-euler', 'verlet', 'rk4'] as const

/** A chain or a cloth keeps every step, and an implicit one solves a system for each. */
export const MOST_NET_STEPS = 600

export const params = {
  method: param.choice('explicit-euler', METHODS),
  system: param.choice('spring', ['spring', 'chain', 'cloth']),
  stiffness: param.number(1, { min: 0.001, max: 10_000, slider: [0.5, 10], step: 0.1 }),
  damping: param.number(0, { min: 0, max: 1000, slider: [0, 1], step: 0.01 }),
  stepSize: param.number(0.1, { min: 0.0001, max: 10, slider: [0.01, 0.6], step: 0.005 }),
  stepCount: param.integer(100, { min: 0, max: 10_000, slider: [0, 200] }),
  start: param.number(1, { min: -100, max: 100, slider: [-2, 2], step: 0.01 }),
  release: param.number(75, { min: -120, max: 120, step: 1, unit: '°' }),
}

export type Params = ParamsOf<typeof params>
