import { quote } from '../../i18n/format'
import type { Language } from '../../i18n/language'
import { Problem } from '../../i18n/phrases'
import { plainName } from '../../i18n/spelling'
import type { AnyParams } from '../params/params'
import type { Question, Seed } from './question'
import { asBoolean, readNumber, readNumbers, Unreadable, type Typist } from '../params/typedValues'

/** What `onAnswer` reports. Each record is keyed by the name of an asked value. */
export interface Answer {
  figure: string
  correct: boolean
  marks: Record<string, boolean>
  /** The student's answers, as read. */
  answers: AnyParams
  expected: AnyParams
  params: AnyParams
  exercise?: string
  seed?: Seed
}

export type Shape = 'number' | 'numbers' | 'matrix' | 'boolean' | 'word'

const isNumbers = (value: unknown): value is number[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'number')

/** Undefined for a value that cannot be asked. */
export function shapeOf(value: unknown): Shape | undefined {
  if (typeof value === 'number' || value === null) return 'number'
  if (typeof value === 'boolean') return 'boolean'
  if (typeof value === 'string') return 'word'
  if (isNumbers(value)) return 'numbers'
  if (!Array.isArray(value)) return undefined
  if (value.every((item) => typeof item === 'string')) return 'word'
  return value.length <= 9 && value.every((row) => isNumbers(row) && row.length === value[0].length)
    ? 'matrix'
    : undefined
}

/** Half the tolerance is also an absolute allowance, for answers near zero. It stays under ½, so counts are exact. */
const allowance = (expected: number, tolerance: number): number =>
  Math.min(0.499, Math.max(tolerance * Math.abs(expected), tolerance / 2)) + 1e-9

const wordsOf = (text: unknown): string =>
  `${text as string}`
    .split(/[,;\s]+/)
    .map(plainName)
    .join('')

function agrees(answer: unknown, expected: unknown, tolerance: number): boolean {
  if (shapeOf(expected) === 'word') return wordsOf(answer) === wordsOf(expected)
  if (Array.isArray(expected)) {
    return (
      Array.isArray(answer) &&
      answer.length === expected.length &&
      expected.every((item, index) => agrees(answer[index], item, tolerance))
    )
  }
  if (typeof expected !== 'number' || typeof answer !== 'number') return answer === expected
  return Math.abs(answer - expected) <= allowance(expected, tolerance)
}

/** A list of the wrong length is a wrong answer, not an unreadable one: a complaint would give the length away. */
function readList(typed: string, length: number, typist: Typist): number[] {
  try {
    return readNumbers(typed, length, typist)
  } catch {
    const pieces = typed
      .replace(/[()[\]{}]/g, ' ')
      .trim()
      .split(/\s*;\s*|,?\s+|,(?=.*,)/)
    return pieces.map((piece) => readNumber(piece, typist))
  }
}

/** `typed` holds one text, or a matrix's cells row by row. Throws a message if it cannot be read. */
export function readAnswer(name: string, typed: string[], expected: unknown, language: Language): unknown {
  if (typed.length === 0 || typed.some((text) => !text.trim())) throw new Problem('noAnswer', { name })
  const shape = shapeOf(expected)
  if (shape === 'word') return typed[0].trim()
  if (shape === 'boolean') return asBoolean(typed[0])
  if ([plainName(language.frame.noValue), 'none', 'null', '', '–'].includes(plainName(typed[0])))
    return shape === 'number' ? null : []
  const numbers = typed.map((text) => {
    try {
      return shape === 'numbers' ? readList(text, (expected as number[]).length, language) : readNumber(text, language)
    } catch (error) {
      if (error instanceof Unreadable && error.message) throw error
      throw new Problem('unreadableAnswer', { name, value: quote(text) }, { cause: error })
    }
  })
  return shape === 'matrix' ? (expected as number[][]).map((row) => numbers.splice(0, row.length)) : numbers[0]
}

export function mark(
  figure: string,
  question: Question,
  params: AnyParams,
  values: AnyParams,
  answers: AnyParams,
): Answer {
  const { exercise, seed, tolerance } = question
  const each = <T>(of: (name: string) => T): Record<string, T> =>
    Object.fromEntries(Object.keys(answers).map((name) => [name, of(name)]))
  const marks = each((name) => agrees(answers[name], values[name], tolerance))
  const correct = Object.values(marks).every(Boolean)
  return { figure, correct, marks, answers, expected: each((name) => values[name]), params, exercise, seed }
}
