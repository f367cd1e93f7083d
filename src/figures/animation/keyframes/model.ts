import { dot, sweep, type Vec2 } from '#math'
import { weightsAt } from './interpolate'
import type { Params } from './params'

const STEPS_BETWEEN_KEYS = 36

export interface Moment {
  time: number
  value: number
  velocity: number
}

export function model({ interpolation, keys: asGiven, time }: Params) {
  const keys = asGiven.toSorted((a, b) => a[0] - b[0])
  const values = keys.map(([, value]) => value)
  function momentAt(at: number): Moment {
    const { ofValue, ofVelocity } = weightsAt(keys, interpolation, at)
    return { time: at, value: dot(ofValue, values), velocity: dot(ofVelocity, values) }
  }
  // Each stretch stops just short of its second key, so that a step shows as a sheer one.
  const stretches = keys.slice(1).map(([end], index) => {
    const start = keys[index][0]
    return sweep([start, end - 1e-9 * (end - start)], STEPS_BETWEEN_KEYS, momentAt)
  })
  const beyond = stretches.flatMap((moments, index) => {
    const ends = values.slice(index, index + 2)
    return moments.map(({ value }) => Math.max(value - Math.max(...ends), Math.min(...ends) - value))
  })
  const { ofValue } = weightsAt(keys, interpolation, time)
  return {
    ...momentAt(time),
    weights: asGiven.map((key) => ofValue[keys.indexOf(key)]),
    overshoot: Math.max(0, ...beyond),
    curve: [...stretches.flat(), momentAt(keys.at(-1)![0])],
    span: [Math.min(0, keys[0][0]), keys.at(-1)![0]] as Vec2,
    momentAt,
  }
}

export type Result = ReturnType<typeof model>
