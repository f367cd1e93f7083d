import { joined, message, Phrase, Problem } from '../../i18n/phrases'

/** A value that cannot be used. Its message, if any, adds to the one that names the param. */
export class Unreadable extends Problem {
  constructor(hint?: Phrase) {
    super(hint ?? joined([]))
  }
}

const DECIMAL = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i

/** Who typed a value. For a reader whose language has decimal commas, `1,125` is not ambiguous. */
export interface Typist {
  hasDecimalComma: boolean
}

/** An author's `1,125` is ambiguous in any language. */
export const AUTHOR: Typist = { hasDecimalComma: false }

/** Reads `0,002`, `1e-3`, `−2`, `16/9`, `60°` or `0.5f`. */
export function readNumber(raw: unknown, typist = AUTHOR): number {
  if (typeof raw === 'number' && isFinite(raw)) return raw
  if (typeof raw !== 'string') throw new Unreadable()
  const typed = raw
    .trim()
    .replace(/[−–]/g, '-')
    .replace(/(?<=\d)\s*(°|f|deg)$/i, '')
  const fraction = typed.split('/')
  if (fraction.length === 2) return readNumber(readNumber(fraction[0], typist) / readNumber(fraction[1], typist))
  if (/^0x[\da-f]+$/i.test(typed)) return Number(typed)
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed) && !typist.hasDecimalComma) {
    const readings = { decimal: typed.replace(',', '.'), whole: typed.replace(',', '') }
    throw new Unreadable(message('ambiguousNumber', { typed, ...readings }))
  }
  if (!DECIMAL.test(typed)) throw new Unreadable()
  return readNumber(Number(typed.replace(',', '.')))
}

/** Tried in order. Commas separate only if nothing else gives the right count, as they may be decimal commas. */
const SEPARATORS = [/\s*;\s*/, /[,;]?\s+/, /[\s,;]+/]

/** Reads exactly `count` numbers from an array, a three.js vector, JSON, `1 2 3`, `1, 2, 3` or `(1,5; 2; 3)`. */
export function readNumbers(raw: unknown, count: number, typist = AUTHOR): number[] {
  let items: unknown[] | undefined
  if (typeof raw === 'string') {
    const bare = raw
      .replace(/\bvec\d|[()[\]{}]/g, ' ')
      .replace(/\s+(?=[,;])/g, '')
      .replace(/^[\s,;]+|[\s,;]+$/g, '')
    items = SEPARATORS.map((separator) => bare.split(separator)).find((pieces) => pieces.length === count)
  } else if (isIterable(raw)) {
    items = [...raw].flatMap((item) => (isIterable(item) ? [...item] : [item]))
  }
  if (items?.length !== count) throw new Unreadable()
  return items.map((item) => readNumber(item, typist))
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

/** An attribute with no value is true, as in HTML. */
export function asBoolean(raw: unknown): boolean | undefined {
  if (typeof raw === 'boolean') return raw
  if (typeof raw !== 'string') return undefined
  if (/^\s*(|(gl_)?true|yes|on|1)\s*$/i.test(raw)) return true
  return /^\s*((gl_)?false|no|off|0)\s*$/i.test(raw) ? false : undefined
}
