import { quote } from '../../i18n/format'
import type { Language } from '../../i18n/language'
import { Problem } from '../../i18n/phrases'
import { plainName } from '../../i18n/spelling'
import type { AnyParams } from '../params/params'
import type { Seed } from './question'
import { asBoolean, readNumber, readNumbers, splittings, type Typist } from '../params/typedValues'
import { Unreadable } from '../params/Unreadable'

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
  return value.length <= 13 && value.every((row) => isNumbers(row) && row.length === value[0].length)
    ? 'matrix'
    : undefined
}

/** A list of the wrong length is a wrong answer, not an unreadable one: a complaint would give the length away. */
function readList(typed: string, length: number, typist: Typist): number[] {
  const [bySemicolon = [], bySpace = [], byComma = []] = splittings(typed)
  const likeliest =
    [bySemicolon, bySpace].find((pieces) => pieces.length > 1) ?? (byComma.length > 2 ? byComma : [typed])
  try {
    return readNumbers(typed, length, typist)
  } catch {
    return likeliest.map((piece) => readNumber(piece, typist))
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
