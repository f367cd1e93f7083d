import { plainName } from '../../i18n/spelling'
import { shapeOf } from './answers'
import type { Posed, ValueMarking } from './marking'

const wordsOf = (text: unknown): string[] =>
  `${text as string}`
    .split(/[,;\s]+/)
    .map(plainName)
    .filter(Boolean)

/** How far an answer may be from this number. */
type Allowance = (expected: number) => number

function agrees(answer: unknown, expected: unknown, allowance: Allowance): boolean {
  if (shapeOf(expected) === 'word') return wordsOf(answer).join('') === wordsOf(expected).join('')
  if (Array.isArray(expected)) {
    return (
      Array.isArray(answer) &&
      answer.length === expected.length &&
      expected.every((item, index) => agrees(answer[index], item, allowance))
    )
  }
  if (typeof expected !== 'number' || typeof answer !== 'number') return answer === expected
  return Math.abs(answer - expected) <= allowance(expected) + 1e-9
}

const mapNumbers = (value: unknown, change: (one: number) => number): unknown =>
  Array.isArray(value)
    ? value.map((item) => mapNumbers(item, change))
    : typeof value === 'number'
      ? change(value)
      : value

const numbersOf = (value: unknown): number[] => [value].flat(2).filter((one) => typeof one === 'number')

/** The answer, scaled so that its largest entry is the expected one's. */
function scaledTo(answer: unknown, expected: unknown): unknown {
  const entries = numbersOf(expected)
  const largest = entries.map(Math.abs).indexOf(Math.max(...entries.map(Math.abs)))
  return mapNumbers(answer, (one) => (one * entries[largest]) / numbersOf(answer)[largest])
}

const turnsOf = (items: unknown[]): unknown[][] => items.map((_, at) => [...items.slice(at), ...items.slice(0, at)])

function isSameSet(answer: unknown[], expected: unknown[], allowance: Allowance): boolean {
  const left = [...answer]
  const takeOne = (item: unknown): boolean => {
    const at = left.findIndex((one) => agrees(one, item, allowance))
    return at >= 0 && left.splice(at, 1).length > 0
  }
  return expected.every(takeOne) && left.length === 0
}

function isEquivalent(answer: unknown, expected: unknown, kind: ValueMarking['kind'], allowance: Allowance): boolean {
  const is = (form: unknown, key = expected): boolean => agrees(form, key, allowance)
  if (is(answer)) return true
  if (kind === 'angle' && typeof answer === 'number' && typeof expected === 'number')
    return is(answer - 360 * Math.round((answer - expected) / 360))
  if (!Array.isArray(expected) || answer === null) return false
  const items = Array.isArray(answer) ? answer : wordsOf(answer)
  const last = items.at(-1)
  switch (kind) {
    case 'color':
      return items.length === 1 && is([last, last, last, 1].slice(0, expected.length))
    case 'point':
      return is(items.slice(0, -1).map((one) => one / last)) || is([...items, 1])
    case 'direction':
      return (last === 0 && is(items.slice(0, -1))) || is([...items, 0])
    case 'scalable':
      return is(scaledTo(answer, expected))
    case 'set':
      return isSameSet(items, expected, allowance)
    case 'cycle':
      return [...turnsOf(items), ...turnsOf(items.toReversed())].some((form) => is(form))
  }
  return false
}

const transposed = (rows: number[][]): number[][] => rows[0].map((_, column) => rows.map((row) => row[column]))

/** What slips that suit any figure would make of the right answer. Their wording is the frame's. */
function commonMistakes(answer: unknown, expected: unknown, kind: ValueMarking['kind']) {
  const shape = shapeOf(expected)
  const times = (factor: number): unknown => mapNumbers(expected, (one) => one * factor)
  const isUnit = shape === 'numbers' && kind !== 'color' && Math.abs(Math.hypot(...numbersOf(expected)) - 1) < 1e-6
  const length = Math.hypot(...numbersOf(answer))
  return {
    transposed: shape === 'matrix' ? transposed(expected as number[][]) : undefined,
    opposite: times(-1),
    reversed: shape === 'numbers' ? (expected as number[]).toReversed() : undefined,
    notUnit: isUnit && length > 0.1 ? times(length) : undefined,
    inRadians: kind === 'angle' ? times(Math.PI / 180) : undefined,
    inPercent: kind === undefined && shape === 'number' && Math.abs(expected as number) <= 1 ? times(100) : undefined,
    inBytes: kind === 'color' ? times(255) : undefined,
  }
}

export type CommonMistake = keyof ReturnType<typeof commonMistakes>

export interface Verdict {
  isRight: boolean
  /** The id of the classic mistake that gives this answer: the figure's own, or else a common one. */
  mistake?: string
  /** Set where the key comes from sampling. */
  error?: number
}

export const kindOf = (name: string, marking?: ValueMarking): ValueMarking['kind'] =>
  marking?.kind ?? (/Count$/.test(name) ? 'count' : undefined)

/** Half the tolerance is also an absolute allowance, for answers near zero. */
export function judge(name: string, answer: unknown, posed: Posed, tolerance: number, marking?: ValueMarking): Verdict {
  const kind = kindOf(name, marking)
  const expected = posed.values[name]
  const error = marking?.error?.(posed) || undefined
  const isExact = kind === 'count' || ((kind === 'set' || kind === 'cycle') && shapeOf(expected) === 'numbers')
  const allowance: Allowance = (one) =>
    (isExact ? 0 : Math.max(tolerance * Math.abs(one), tolerance / 2)) + (error ?? 0)
  const matches = (key: unknown): boolean => key !== undefined && isEquivalent(answer, key, kind, allowance)
  if ([expected, ...(marking?.equivalents?.(posed) ?? [])].some(matches)) return { isRight: true, error }

  const own = Object.entries(marking?.mistakes ?? {}).map(([id, give]) => [id, give(posed)] as const)
  const [mistake] =
    [...own, ...Object.entries(commonMistakes(answer, expected, kind))].find(([, key]) => matches(key)) ?? []
  return { isRight: false, mistake, error }
}
