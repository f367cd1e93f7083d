import { clamp, type Vec3 } from '#math'
import { complement, fromCmyk, fromHsv, fromYuv, toCmyk, toHsv, toYuv } from './conversions'
import type { Params } from './params'

export function model({ color, hsv, cmyk, yuv, blockSize }: Params) {
  const asked = hsv ? fromHsv(hsv) : cmyk ? fromCmyk(cmyk) : yuv ? fromYuv(yuv) : color
  const rgb = asked.map((value) => clamp(value, 0, 1)) as Vec3
  return {
    rgb,
    cmy: complement(rgb),
    cmyk: toCmyk(rgb),
    hsv: toHsv(rgb),
    yuv: toYuv(rgb),
    luma: toYuv(rgb)[0],
    inGamut: asked.every((value, channel) => Math.abs(value - rgb[channel]) < 1e-3),
    samplesPerPixel: 1 + 2 / blockSize ** 2,
  }
}

export type Result = ReturnType<typeof model>
