import { clamp, mix, type Vec2 } from '#math'
import type { Chart } from './cut'

/** Where the diagonals AC and BD cross. Quarter ellipses about it make a convex outline from any convex four pins. */
function centreOf([a, b, c, d]: Vec2[]): Vec2 {
  const sideOfBD = ([s, t]: Vec2): number => (d[0] - b[0]) * (t - b[1]) - (d[1] - b[1]) * (s - b[0])
  const share = sideOfBD(a) / (sideOfBD(a) - sideOfBD(c))
  return mix(a, c, isNaN(share) ? 0.5 : clamp(share, -0.5, 1.5))
}

/** The layout with the pins at these places. An influence multiplies as a complex number, so it can also turn. */
export function blendPins(influences: (Float64Array | undefined)[], pins: Vec2[]): Float64Array {
  const centre = centreOf(pins)
  const layout = influences[0]!.map((_, at) => centre[at % 2])
  influences.forEach((influence, pin) => {
    const s = pins[pin][0] - centre[0]
    const t = pins[pin][1] - centre[1]
    for (let at = 0; influence && at < layout.length; at += 2) {
      layout[at] += influence[at] * s - influence[at + 1] * t
      layout[at + 1] += influence[at] * t + influence[at + 1] * s
    }
  })
  return layout
}

/** Turns a layout so that, on average, t grows where the surface rises. */
export function turnUpright(layout: Float64Array, { outline, positions }: Chart): Float64Array {
  // The mean gradient of the height is its integral round the outline.
  const up: Vec2 = [0, 1e-6]
  outline.forEach((from, place) => {
    const to = outline[(place + 1) % outline.length]
    const height = positions[3 * from + 1] + positions[3 * to + 1]
    up[0] += height * (layout[2 * to + 1] - layout[2 * from + 1])
    up[1] -= height * (layout[2 * to] - layout[2 * from])
  })
  const [sine, cosine] = up.map((value) => value / Math.hypot(...up))
  return layout.map((value, at) => cosine * value + sine * (at % 2 ? layout[at - 1] : -layout[at + 1]))
}
