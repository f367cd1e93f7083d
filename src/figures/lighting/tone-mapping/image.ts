import { DataUtils } from 'three'
import { luminance, plus, rememberLast, scaled, type Vec2, type Vec3 } from '#math'
import { SIZE } from './params'
import { roomRadiance } from './room'

const [WIDTH, HEIGHT] = SIZE
const SUBSAMPLES: Vec2[] = [
  [0.375, 0.125],
  [0.875, 0.375],
  [0.125, 0.625],
  [0.625, 0.875],
]

const sampleAt = (x: number, y: number): Vec3 => roomRadiance((2 * x - WIDTH) / HEIGHT, (2 * y) / HEIGHT - 1)

/** One pixel, as the half floats of the texture hold it. */
export function radianceAt([x, y]: Vec2): Vec3 {
  const { texels } = hdrImage()
  return [0, 1, 2].map((channel) => DataUtils.fromHalfFloat(texels[4 * (y * WIDTH + x) + channel])) as Vec3
}

/** Blocks of 4 × 4 pixels are interpolated from their corners where those agree, and supersampled at edges. */
export const hdrImage = rememberLast(() => {
  const columns = WIDTH / 4 + 1
  const rows = HEIGHT / 4 + 1
  const corners = Array.from({ length: columns * rows }, (_, at) =>
    sampleAt(4 * (at % columns), 4 * Math.floor(at / columns)),
  )
  const luminances = corners.map(luminance)
  const texels = new Uint16Array(4 * WIDTH * HEIGHT)
  for (let y = 0; y < HEIGHT; y += 4) {
    for (let x = 0; x < WIDTH; x += 4) {
      const around = [0, 1, columns, columns + 1].map((offset) => (y / 4) * columns + x / 4 + offset)
      const levels = around.map((at) => luminances[at])
      // A block's middle is tried too, since a glazing bar can pass between its corners.
      levels.push(luminance(sampleAt(x + 2, y + 2)))
      const isSmooth = Math.max(...levels) < 1.12 * Math.min(...levels)
      for (let pixel = 0; pixel < 16; pixel++) {
        const right = pixel % 4
        const up = pixel >> 2
        const s = (right + 0.5) / 4
        const t = (up + 0.5) / 4
        const weights = [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t]
        const samples = isSmooth
          ? around.map((at, which) => scaled(corners[at], 4 * weights[which]))
          : SUBSAMPLES.map(([u, v]) => sampleAt(x + right + u, y + up + v))
        const mean = samples.reduce((sum, sample) => plus(sum, sample, 0.25), [0, 0, 0])
        texels.set(mean.map(DataUtils.toHalfFloat), 4 * ((y + up) * WIDTH + x + right))
      }
    }
  }
  return { texels, samples: corners, stops: luminances.map((value) => Math.log2(Math.max(value, 1e-4))) }
})
