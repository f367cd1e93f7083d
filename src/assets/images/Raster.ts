import { Problem } from '../../i18n/phrases'
import { checkPixels } from '../readers/limits'

/** RGBA, with the top row first. */
export interface Raster<Data> {
  width: number
  height: number
  data: Data
}

export type ByteRaster = Raster<Uint8ClampedArray<ArrayBuffer>>
/** Linear colour in half floats. */
export type HalfRaster = Raster<Uint16Array>

export const undecodable = (): Problem => new Problem('undecodable')

export function checkSize(width: number, height: number): void {
  if (![width, height].every((side) => Number.isInteger(side) && side > 0)) throw undecodable()
  checkPixels(width, height)
}

const float = new Float32Array(1)
const floatBits = new Uint32Array(float.buffer)
export const HALF_ONE = 0x3c00

/** Light is never negative, and a half float ends at 65504. */
export function toHalf(value: number): number {
  if (!(value >= 2 ** -14)) return value > 0 ? Math.round(value * 2 ** 24) : 0
  float[0] = Math.min(value, 65504)
  return (floatBits[0] - 0x38000000 + 0x1000) >>> 13
}

export function fromHalf(bits: number): number {
  if (bits > 0x7c00) return 0
  return bits < 0x400 ? bits * 2 ** -24 : (1 + (bits & 0x3ff) / 0x400) * 2 ** ((bits >> 10) - 15)
}
