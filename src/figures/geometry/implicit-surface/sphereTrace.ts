import { minus, plus, unit, type Vec3 } from '#math'
import type { Field } from './field'

/** A ray has arrived when it is nearer than this share of the radius. */
export const NEAR_ENOUGH = 0.002

export interface Trace {
  /** Each place at which the field was read, and what it said. */
  steps: { point: Vec3; distance: number }[]
  outcome: 'hit' | 'miss' | 'unfinished'
  travelled: number
  end: Vec3
}

interface Limits {
  epsilon: number
  far: number
  maxSteps: number
}

/** No surface is nearer than the field says, so a step of that length cannot cross one. It works from inside too. */
export function sphereTrace(field: Field, origin: Vec3, target: Vec3, { epsilon, far, maxSteps }: Limits): Trace {
  const aim = unit(minus(target, origin))
  const direction: Vec3 = aim.some(Boolean) ? aim : [1, 0, 0]
  const steps: Trace['steps'] = []
  let travelled = 0
  const ending = (outcome: Trace['outcome']): Trace => ({
    steps,
    outcome,
    travelled,
    end: plus(origin, direction, travelled),
  })
  while (steps.length < maxSteps) {
    const point = plus(origin, direction, travelled)
    const distance = Math.abs(field(...point))
    steps.push({ point, distance })
    if (distance < epsilon) return ending('hit')
    travelled += distance
    if (travelled > far) return ending('miss')
  }
  return ending('unfinished')
}
