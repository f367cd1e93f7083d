import { Vector3 } from 'three'
import { sceneCamera } from '../../src/raytracing/scene/surfaces'
import { toLinear } from '../../src/math/color'

/** A picture's linear RGB at a pixel, with the exposure taken out. */
export const radianceAt = (image, pixel, exposure = 0) =>
  toLinear(image.at(...pixel).map((byte) => byte / 255)).map((value) => value / 2 ** exposure)

export const meanColor = (colors) =>
  [0, 1, 2].map((channel) => colors.reduce((sum, color) => sum + color[channel], 0) / colors.length)

/** The pixel of a square traced image that shows a point of its scene. */
export function tracedPixel(scene, size, point) {
  const { x, y } = new Vector3(...point).project(sceneCamera(scene, 1))
  return [x, y].map((ndc) => Math.floor(((ndc + 1) / 2) * size))
}

/** The largest ratio between two colours' channels, less 1. */
export const relativeGap = (a, b) => Math.max(...a.map((value, channel) => Math.abs(value / b[channel] - 1)))
