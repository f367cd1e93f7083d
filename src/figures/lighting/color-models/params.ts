import { param, type ParamsOf } from '#core'
import type { Vec3, Vec4 } from '#math'

export const params = {
  display: param.choice('rgb', ['rgb', 'cmyk', 'hsv', 'yuv', 'mixing', 'subsampling']),
  color: param.vector<Vec3>([0.7, 0.45, 0.35], { min: 0, max: 1, isColor: true }),
  hsv: param.vector<Vec3 | null>(null, { min: 0, max: 360 }),
  cmyk: param.vector<Vec4 | null>(null, { size: 4, min: 0, max: 1 }),
  yuv: param.vector<Vec3 | null>(null, { min: -1, max: 1 }),
  blockSize: param.integer(6, { min: 1, max: 16 }),
  texture: param.texture('grid'),
}

export type Params = ParamsOf<typeof params>

/** Spread into a change, so that the notation that it sets is the one that counts. */
export const AS_RGB = { hsv: null, cmyk: null, yuv: null }
