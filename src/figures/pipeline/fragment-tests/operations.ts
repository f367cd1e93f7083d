import { clamp, type Vec2, type Vec4 } from '#math'
import { FUNCTIONS, LOGIC_OPS, type Params } from './params'

/** The incoming value or the reference is always on the left. The function's three bits allow <, = and >. */
export const compare = (func: Params['depthFunc'], left: number, right: number): boolean =>
  (FUNCTIONS.indexOf(func) & (left < right ? 1 : left === right ? 2 : 4)) !== 0

export function stencilOp(op: Params['depthPass'], stored: number, ref: number): number {
  const results = {
    ...{ KEEP: stored, ZERO: 0, REPLACE: ref, INVERT: ~stored },
    ...{ INCR: Math.min(255, stored + 1), INCR_WRAP: stored + 1, DECR: Math.max(0, stored - 1), DECR_WRAP: stored - 1 },
  }
  return results[op] & 0xff
}

export function blend({ blendSrc, blendDst, blendEquation, blendColor }: Params, source: Vec4, stored: Vec4): Vec4 {
  function factor(name: string, channel: number): number {
    if (name.startsWith('ONE_MINUS_')) return 1 - factor(name.slice('ONE_MINUS_'.length), channel)
    if (name === 'ZERO' || name === 'ONE') return Number(name === 'ONE')
    if (name === 'SRC_ALPHA_SATURATE') return channel === 3 ? 1 : Math.min(source[3], 1 - stored[3])
    const color = name.startsWith('SRC') ? source : name.startsWith('DST') ? stored : blendColor
    return color[name.endsWith('ALPHA') ? 3 : channel]
  }
  return source.map((value, channel) => {
    const s = value * factor(blendSrc, channel)
    const d = stored[channel] * factor(blendDst, channel)
    const results = {
      FUNC_ADD: s + d,
      FUNC_SUBTRACT: s - d,
      FUNC_REVERSE_SUBTRACT: d - s,
      MIN: Math.min(value, stored[channel]),
      MAX: Math.max(value, stored[channel]),
    }
    return clamp(results[blendEquation], 0, 1)
  }) as Vec4
}

/** Bayer's 4 × 4 pattern. GL leaves the choice of pattern to the GPU. */
const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5]

export const ditherThreshold = ([x, y]: Vec2): number => (BAYER[4 * (y % 4) + (x % 4)] + 0.5) / 16

/** To whole numbers of the buffer's bits. A threshold of ½ rounds to the nearest. */
export const quantise = (color: Vec4, bits: number, threshold = 0.5): Vec4 =>
  color.map((value) => Math.floor(value * (2 ** bits - 1) + threshold)) as Vec4

/** The operation's four bits are its truth table. */
export function logicOp(op: (typeof LOGIC_OPS)[number], s: number, d: number, bits: number): number {
  const cases = [s & d, s & ~d, ~s & d, ~s & ~d]
  return (
    cases.reduce((all, where, bit) => (LOGIC_OPS.indexOf(op) & (1 << bit) ? all | where : all), 0) & (2 ** bits - 1)
  )
}
