import { clamp, radians, type Vec2 } from '#math'
import { depthRateAt, windowDepthAt } from './depth'
import type { Params } from './params'

/** The picture's size is fixed, since the depth slope is per pixel. */
export const ROWS = 360
/** Half the picture's height, as a share of the poster's distance: the poster always fills the picture. */
export const HALF_HEIGHT = 0.3

export function model(params: Params) {
  const { near, far, bits, gap, tilt, offsetFactor, offsetUnits } = params
  const distance = -params.eyeZ
  const largest = 2 ** bits - 1
  const rate = depthRateAt(params, distance)

  // How much further away the poster gets per unit of x and of y, and so per pixel in window depth.
  const perPixel = (rate * 2 * HALF_HEIGHT * distance) / ROWS
  const lean = (params.slopes?.map((slope) => slope / perPixel) ??
    [1, 0.3].map((share) => share * Math.tan(radians(tilt)))) as Vec2
  const slope = Math.max(...lean.map(Math.abs)) * perPixel
  const offset = offsetFactor * slope + offsetUnits / largest + 0

  const windowDepth = windowDepthAt(params, distance)
  const stored = (at: number, shift: number): number | null =>
    at < near || at > far ? null : Math.round(clamp(windowDepthAt(params, at) + shift, 0, 1) * largest)
  const storedValue = stored(distance, offset)
  const wallValue = stored(distance + gap, 0)
  // A GPU moves vertices by up to a sixteenth of a pixel, and its floats have about 22 good bits here.
  const noise = (slope / 16 + 2 ** -22) * largest
  return {
    isTooClose: noise > 0.5 && storedValue !== null && Math.abs(storedValue - (wallValue ?? largest)) <= noise,
    ...{ distance, largest, lean, slope, offset, windowDepth, storedValue, wallValue },
    ndcDepth: 2 * windowDepth - 1,
    resolution: 1 / (largest * rate),
    visible: storedValue !== null && storedValue < (wallValue ?? largest),
  }
}

export type Result = ReturnType<typeof model>
