import { fromHex, mix, type Vec3 } from '#math'
import type { Params } from './params'

/** Evenly spaced sRGB colours: the texels of each pattern's 1D texture. */
// prettier-ignore
export const RAMPS: Record<Params['pattern'], string[]> = {
  ramp: ['#1f4e9c', '#3f8fd0', '#9bd3e8', '#ecdca2', '#6fb062', '#3f7f4c', '#96744c', '#b9aa98', '#ffffff'],
  stripes: ['#c8452f', '#c8452f', '#c8452f', '#f7f0e0', '#f7f0e0', '#f7f0e0'],
  threshold: ['#f0e8d6', '#2f7f76'],
  turbulence: ['#2b1233', '#a3242b', '#ee7a22', '#fbd05a', '#fff6d0', '#ffffff'],
  wood: ['#b9803f', '#e6bd80', '#e3b674', '#dcab68', '#d39d58', '#bd8344', '#8f5626', '#b9803f'],
  marble: ['#3d4a5c', '#93a0b0', '#c6ced6', '#dde1e4', '#e9eaea', '#efeeea', '#f2f0ea', '#f5f2ea', '#f7f4ec'],
}

/** What LINEAR filtering reads, with 0 and 1 at the centres of the first and last texels. */
export function rampAt(pattern: Params['pattern'], value: number): Vec3 {
  const texels = RAMPS[pattern]
  const position = value * (texels.length - 1)
  const before = Math.min(Math.floor(position), texels.length - 2)
  return mix(fromHex(texels[before]), fromHex(texels[before + 1]), position - before)
}
