import { Problem } from '../../i18n/phrases'
import type { LoadOptions, MeasuredBrdf, Source } from '../types'
import { refuseImpostors, viewOf } from './decodeText'
import { fetchBytes } from './fetchBytes'
import { checkLength } from './limits'

const SHAPE = [90, 90, 180]
const ENTRIES = 90 * 90 * 180
const CHANNEL_SCALES = [1 / 1500, 1.15 / 1500, 1.66 / 1500]

/** MERL's format: three 32-bit sizes, then a block of doubles per channel. Unmeasured entries are negative. */
export async function readMerl(source: Source, options: LoadOptions): Promise<MeasuredBrdf> {
  const bytes = await fetchBytes(source, options)
  refuseImpostors(bytes, new Problem('aBrdf'))
  checkLength(12, bytes.length)
  const view = viewOf(bytes)
  const shape = SHAPE.map((_, axis) => view.getInt32(4 * axis, true))
  if (shape[0] * shape[1] * shape[2] !== ENTRIES) throw new Problem('notMerl', { shape: shape.join(' × ') })
  checkLength(12 + 8 * 3 * ENTRIES, bytes.length)
  const table = new Float32Array(3 * ENTRIES)
  for (let at = 0; at < table.length; at++) {
    const value = view.getFloat64(12 + 8 * at, true) * CHANNEL_SCALES[Math.floor(at / ENTRIES)]
    table[at] = value > 0 && value < 1e30 ? value : 0
  }
  return { table }
}
