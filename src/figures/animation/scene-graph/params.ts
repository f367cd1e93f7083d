import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

const MOST_LINKS = 8
export const MOST_STEPS = 200

export const params = {
  lengths: param.vector<number[]>([2, 1.5], { min: 0.01, max: 1000, count: [2, MOST_LINKS] }),
  angles: param.vector<number[]>([70, -65], { min: -720, max: 720, count: [2, MOST_LINKS] }),
  // A push and a pop for each link, the base and two fingers.
  traversal: param.integer(0, { min: 0, max: 2 * (MOST_LINKS + 3) }),
  target: param.vector<Vec2 | null>(null, { size: 2, min: -10_000, max: 10_000 }),
  method: param.choice('formula', ['formula', 'ccd', 'jacobian']),
  elbow: param.choice('up', ['up', 'down']),
  stepCount: param.integer(MOST_STEPS, { min: 0, max: MOST_STEPS }),
  damping: param.number(0.2, { min: 0, max: 10, slider: [0, 0.4], step: 0.01 }),
}

export type Params = ParamsOf<typeof params>

export const isIterating = ({ target, method }: Params): boolean => target !== null && method !== 'formula'
