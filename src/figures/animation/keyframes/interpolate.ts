import { clamp, type Vec2 } from '#math'
import type { Params } from './params'

/** How much each key counts at one moment, and how fast that changes with time. */
export interface Weights {
  ofValue: number[]
  ofVelocity: number[]
}

/** `keys` are in order of time. Before the first and after the last, the value holds still. */
export function weightsAt(keys: Vec2[], interpolation: Params['interpolation'], time: number): Weights {
  const last = keys.length - 1
  const from = clamp(
    keys.findLastIndex(([at]) => at <= time),
    0,
    last - 1,
  )
  const to = from + 1
  const duration = keys[to][0] - keys[from][0]
  const share = (time - keys[from][0]) / duration
  const s = clamp(share, 0, 1)
  const ofValue = keys.map(() => 0)
  const ofVelocity = keys.map(() => 0)

  /** Adds `weight` times the difference of two keys' values. `slope` is the weight's derivative by s. */
  function addDifference(later: number, earlier: number, weight: number, slope: number): void {
    const rate = share === s ? slope / duration : 0
    ofValue[later] += weight
    ofValue[earlier] -= weight
    ofVelocity[later] += rate
    ofVelocity[earlier] -= rate
  }

  /** Catmull and Rom's tangent is the slope between a key's neighbours. An end key stands in for the one that it lacks. */
  function addTangent(key: number, weight: number, slope: number): void {
    const before = Math.max(key - 1, 0)
    const after = Math.min(key + 1, last)
    const scale = duration / (keys[after][0] - keys[before][0])
    addDifference(after, before, scale * weight, scale * slope)
  }

  ofValue[from] = 1
  if (interpolation === 'step') addDifference(to, from, Math.floor(s), 0)
  else if (interpolation === 'linear') addDifference(to, from, s, 1)
  // Hermite's cubic. With no tangents it starts and ends at rest, which is easing.
  else addDifference(to, from, 3 * s ** 2 - 2 * s ** 3, 6 * s - 6 * s ** 2)
  if (interpolation === 'catmull-rom') {
    addTangent(from, s ** 3 - 2 * s ** 2 + s, 3 * s ** 2 - 4 * s + 1)
    addTangent(to, s ** 3 - s ** 2, 3 * s ** 2 - 2 * s)
  }
  return { ofValue, ofVelocity }
}
