import { message } from '../../i18n/phrases'
import { calculate } from './arithmetic'
import { Unreadable } from './Unreadable'

/** Who typed a value. For a reader whose language has decimal commas, `1,125` is not ambiguous. */
export interface Typist {
  hasDecimalComma: boolean
}

/** An author's `1,125` is ambiguous in any language. */
export const AUTHOR: Typist = { hasDecimalComma: false }

function readNumeral(typed: string, typist: Typist): number {
  if (/^[1-9]\d{0,2},\d{3}$/.test(typed) && !typist.hasDecimalComma) {
    const readings = { decimal: typed.replace(',', '.'), whole: typed.replace(',', '') }
    throw new Unreadable(message('ambiguousNumber', { typed, ...readings }))
  }
  return Number(typed.replace(',', '.'))
}

const withPlainMinus = (typed: string): string => typed.replace(/[−–]/g, '-')

/** Reads `0,002`, `1e-3`, `−2`, `16/9`, `60°`, `0.5f` or `2√2`. */
export function readNumber(raw: unknown, typist = AUTHOR): number {
  const value = typeof raw === 'string' ? calculate(withPlainMinus(raw.trim()), (one) => readNumeral(one, typist)) : raw
  if (!Number.isFinite(value)) throw new Unreadable()
  return value as number
}

/** Brackets that belong to a number, as in `sqrt(2)` or `(1+√5)/2`. They may hold one more pair. */
const IN_A_NUMBER = /(?<=[\w√π*/^·×-])\((?:[^()]|\([^()]*\))*\)|\((?:[^(),;]|\([^()]*\))*\)(?=[*/^·×²π√])/g
/** Tried in order. Commas separate only if nothing else gives the right count, as they may be decimal commas. */
const SEPARATORS = [/\s*;\s*/, /[,;]?\s+/, /[\s,;]+/]
const LONGEST_LIST = 5000

/** The ways to split a list into its numbers, the likeliest first. */
export function splittings(typed: string): string[][] {
  if (typed.length > LONGEST_LIST) return []
  const bare = withPlainMinus(typed)
    .replace(/\b(glm::)?vec\d/g, ' ')
    .replace(/\s+/g, ' ')
    .replace(/ ?([*/^·×]) ?| ([+-]) /g, '$1$2')
    .replace(IN_A_NUMBER, (part) => part.replace(/ /g, '').replace(/,/g, '.').replace(/\(/g, '‹').replace(/\)/g, '›'))
    .replace(/[()[\]{}]/g, ' ')
    .replace(/‹/g, '(')
    .replace(/›/g, ')')
    .replace(/ +(?=[,;])/g, '')
    .replace(/^[ ,;]+|[ ,;]+$/g, '')
  return SEPARATORS.map((separator) => bare.split(separator))
}

/** As in `(1, 1, 0)/√2` or `1/3 (2, 1, 2)`. */
const SCALED_LIST = /^(?!(?:glm::)?vec)([^(,;[]*?(?:\([^(),; ]*\))?)\s*[*·×]?\s*\(([^()]*[,; ][^()]*)\)\s*([*/·×].*)?$/

function readScaledList(typed: string, count: number, typist: Typist): number[] | undefined {
  const [, before, list, after = ''] = (typed.length < 200 && SCALED_LIST.exec(typed.trim())) || []
  const items = (before || after) && count > 1 && splittings(list).find((pieces) => pieces.length === count)
  if (!items) return undefined
  const factor = readNumber(`(${before === '-' ? -1 : before || 1})${after}`, typist)
  return items.map((item) => factor * readNumber(item, typist))
}

/** Reads exactly `count` numbers from an array, a three.js vector, JSON, `1 2 3`, `1, 2, 3` or `(1,5; 2; 3)`. */
export function readNumbers(raw: unknown, count: number, typist = AUTHOR): number[] {
  let items: unknown[] | undefined
  if (typeof raw === 'string') {
    items = readScaledList(raw, count, typist) ?? splittings(raw).find((pieces) => pieces.length === count)
  } else if (isIterable(raw)) {
    items = [...raw].flatMap((item) => (isIterable(item) ? [...item] : [item]))
  }
  if (items?.length !== count) throw new Unreadable()
  return items.map((item) => readNumber(item, typist))
}

/** As `readNumbers`, but one number is a grey. A fourth channel, alpha, is then 1. */
export function readColor(raw: unknown, count: number, typist = AUTHOR): number[] {
  try {
    return readNumbers(raw, count, typist)
  } catch {
    const [grey] = readNumbers(typeof raw === 'number' ? [raw] : raw, 1, typist)
    return [grey, grey, grey, 1].slice(0, count)
  }
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

/** An attribute with no value is true, as in HTML. */
export function asBoolean(raw: unknown): boolean | undefined {
  if (typeof raw === 'boolean') return raw
  if (typeof raw !== 'string') return undefined
  if (/^\s*(|(gl_)?true|yes|on|1)\s*$/i.test(raw)) return true
  return /^\s*((gl_)?false|no|off|0)\s*$/i.test(raw) ? false : undefined
}
