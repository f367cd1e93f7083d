import { clamp, toLinear, toSrgb } from '#math'
import { coverage, ILLUSIONS, over, type Illusion } from './illusions'
import { HEIGHT, WIDTH, type Params } from './params'

/** In pixels: half the bridge's width, and the radius of what stays of each patch when the surround goes. */
const BRIDGE = 13
const SPOT = 20
const BACKDROP = 0.45

const STEPS = 16_383
const BYTES = Uint8Array.from({ length: STEPS + 1 }, (_, step) => Math.round(255 * toSrgb([step / STEPS, 0, 0])[0]))
/** The linear value at which each byte gives way to the next. */
const LIMITS = Float64Array.from({ length: 256 }, (_, byte) => toLinear([(byte + 0.5) / 255, 0, 0])[0])

/** A table is much faster than a power for each pixel, but a limit can fall between two of its steps. */
function toByte(linear: number): number {
  const byte = BYTES[Math.floor(linear * STEPS)]
  return linear < LIMITS[byte] ? byte : byte + 1
}

/** The picture as sRGB bytes, from the bottom row up. The probes read these same bytes. */
export function paint(params: Params): Illusion & { bytes: Uint8Array } {
  const illusion = ILLUSIONS[params.illusion](params)
  const { patches, colorAt } = illusion
  const [[ax, ay], [bx, by]] = patches
  const span = Math.hypot(bx - ax, by - ay)
  const bridgeColor = colorAt(ax + 0.5, ay + 0.5)
  const bytes = new Uint8Array(4 * WIDTH * HEIGHT).fill(255)
  for (let y = 0; y < HEIGHT; y++) {
    for (let x = 0; x < WIDTH; x++) {
      let color = colorAt(x + 0.5, y + 0.5)
      const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / span
      const aside = Math.abs((x - ax) * (by - ay) - (y - ay) * (bx - ax)) / span
      if (params.surround < 1) {
        const toPatch = Math.sqrt(aside ** 2 + Math.min(Math.abs(along), Math.abs(along - span)) ** 2)
        color = over(color, [BACKDROP, BACKDROP, BACKDROP], (1 - params.surround) * coverage(toPatch - SPOT))
      }
      // The bridge stops short of B's own pixel, so that it cannot be what makes the two equal.
      if (params.bridge > 0)
        color = over(color, bridgeColor, coverage(Math.min(BRIDGE - aside, along, params.bridge * (span - 2) - along)))
      for (let channel = 0; channel < 3; channel++)
        bytes[4 * (y * WIDTH + x) + channel] = toByte(clamp(color[channel], 0, 1))
    }
  }
  return { ...illusion, bytes }
}
