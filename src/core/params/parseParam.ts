import type { Source } from '../../assets/types'
import { quote } from '../../i18n/format'
import { causeOf, joined, message, numberPhrase, Phrase, Problem, suggesting } from '../../i18n/phrases'
import { closestName, findName } from '../../i18n/spelling'
import { parseLooseJson } from './looseJson'
import type { Count, DataParam, FileParam, NumberParam, Param, TextParam, VectorParam } from './params'
import { readList, readPoints } from './typedLists'
import { asBoolean, AUTHOR, readColor, readNumber, readNumbers, type Typist } from './typedValues'
import { Unreadable } from './Unreadable'

/** What a param accepts, in words. */
export function allowedValues(spec: Param): Phrase {
  const limits = 'min' in spec ? { min: numberPhrase(spec.min), max: numberPhrase(spec.max) } : undefined
  switch (spec.type) {
    case 'number':
      return message(spec.integer ? 'aWholeNumber' : 'aNumber', limits)
    case 'boolean':
      return message('aBoolean')
    case 'choice':
      return message('oneOf', { options: spec.options.join(', ') })
    case 'vector': {
      const example = quote(spec.default ?? Array<number>(spec.size).fill(1))
      return message(spec.integer ? 'aWholeVector' : 'aVector', {
        ...limits,
        size: spec.count?.join('–') ?? spec.size,
        example,
      })
    }
    case 'points': {
      const shape = { count: spec.count?.join('–') ?? spec.default.length, size: spec.default[0].length }
      return message('somePoints', { ...limits, ...shape, example: quote(spec.default) })
    }
    case 'data':
      return message('someData')
    case 'text':
      return message('someText')
    case 'model':
    case 'brdf':
    case 'texture':
      return message('aFile', { options: spec.options.join(', ') })
  }
}

function within(
  value: number,
  { min, max, integer }: Pick<NumberParam | VectorParam, 'min' | 'max' | 'integer'>,
): number {
  if (value < min || value > max || (integer && !Number.isInteger(value))) throw new Unreadable()
  return value
}

function counted<T>(items: T[], [least, most]: Count): T[] {
  if (items.length < least || items.length > most) throw new Unreadable()
  return items
}

function readChoice(raw: unknown, options: readonly string[]): string {
  if (typeof raw !== 'string' && typeof raw !== 'number') throw new Unreadable()
  const found = findName(`${raw}`, options)
  if (found === undefined) throw new Unreadable(suggesting('', closestName(`${raw}`, options)))
  return found
}

function readSource(raw: unknown, spec: FileParam): Source {
  if (raw instanceof Blob) return raw
  if (Array.isArray(raw) && raw.length > 0 && raw.every((file) => file instanceof Blob)) return raw
  if (raw instanceof URL) return raw.href
  // With no dot, slash or colon, it is meant as a built-in name.
  return typeof raw === 'string' && /[./:]/.test(raw) ? raw.trim() : readChoice(raw, spec.options)
}

function readData(raw: unknown, spec: DataParam): unknown {
  try {
    return spec.check(typeof raw === 'string' && /^\s*([[{]|\/[/*])/.test(raw) ? parseLooseJson(raw) : raw)
  } catch (error) {
    throw new Unreadable(causeOf(error))
  }
}

/** A list, such as `[0, 1, 2]`, reads as its items with spaces between them. */
function readText(raw: unknown, spec: TextParam, name: string): string {
  const items: unknown[] = Array.isArray(raw) ? raw : [raw]
  if (!items.every((item) => typeof item === 'string' || typeof item === 'number')) throw new Unreadable()
  const text = items.join(' ').replace(/\r\n?/g, '\n')
  spec.check?.(text, name)
  return text
}

function read(name: string, spec: Param, raw: unknown, typist: Typist): unknown {
  switch (spec.type) {
    case 'number':
      return within(readNumber(raw, typist), spec)
    case 'boolean':
      if (asBoolean(raw) === undefined) throw new Unreadable()
      return asBoolean(raw)
    case 'choice':
      return readChoice(raw, spec.options)
    case 'vector':
      if (spec.default === null && (raw === null || (typeof raw === 'string' && /^\s*(none|null)?\s*$/i.test(raw))))
        return null
      if (spec.count) return counted(readList(raw, typist), spec.count).map((value) => within(value, spec))
      return (spec.isColor ? readColor : readNumbers)(raw, spec.size, typist).map((value) => within(value, spec))
    case 'points': {
      const size = spec.default[0].length
      if (spec.count)
        return counted(readPoints(raw, size, typist), spec.count).map((point) =>
          point.map((value) => within(value, spec)),
        )
      const isRagged = Array.isArray(raw) && raw.some((point) => Array.isArray(point) && point.length !== size)
      if (isRagged) throw new Unreadable()
      const isTypedByPoint = Array.isArray(raw) && raw.length === spec.default.length
      const numbers = isTypedByPoint
        ? raw.flatMap((point) => readNumbers(point, size, typist))
        : readNumbers(raw, spec.default.length * size, typist)
      return spec.default.map((_, row) =>
        numbers.slice(row * size, (row + 1) * size).map((value) => within(value, spec)),
      )
    }
    case 'data':
      return readData(raw, spec)
    case 'text':
      return readText(raw, spec, name)
    case 'model':
    case 'brdf':
    case 'texture':
      return readSource(raw, spec)
  }
}

/** Turns a prop, an attribute or a typed field into a value, or throws a message that names the param. */
export function parseParam(name: string, spec: Param, raw: unknown, typist = AUTHOR): unknown {
  try {
    return read(name, spec, raw, typist)
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    const complaint = message('badValue', { name, value: quote(raw), allowed: allowedValues(spec) })
    throw new Problem(joined([complaint, error]), undefined, { cause: error })
  }
}
