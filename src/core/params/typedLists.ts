// Lists whose length is not known beforehand, so that it cannot tell a decimal comma from a separator.
import { AUTHOR, isIterable, readNumber, readNumbers, splittings } from './typedValues'
import { Unreadable } from './Unreadable'

/** Reads any count of numbers. A comma is a decimal mark only between semicolons, or for a reader who writes it so. */
export function readList(raw: unknown, typist = AUTHOR): number[] {
  if (isIterable(raw)) return [...raw].map((item) => readNumber(item, typist))
  if (typeof raw !== 'string') return [readNumber(raw, typist)]
  const [bySemicolon, bySpace, byComma] = splittings(raw)
  if (!byComma) throw new Unreadable()
  const hasDecimalCommas = typist.hasDecimalComma && !raw.includes('[')
  const items = bySemicolon.length > 1 ? bySemicolon : hasDecimalCommas ? bySpace : byComma
  return items.map((item) => readNumber(item, typist))
}

const BETWEEN_BRACKETS = /[\])}]\s*[,;]?\s*[[({]/
const BETWEEN_LINES = /\s*[;\n]\s*/

const piecesOf = (typed: string, separator: RegExp): string[] =>
  typed.split(separator).filter((piece) => /[^\s,;()[\]{}]/.test(piece))

/** Reads rows of numbers: in brackets, or on lines, or between semicolons. */
export function readRows(raw: unknown, typist = AUTHOR): number[][] {
  if (isIterable(raw)) return [...raw].map((row) => readList(row, typist))
  if (typeof raw !== 'string') throw new Unreadable()
  const separator = BETWEEN_BRACKETS.test(raw) ? BETWEEN_BRACKETS : raw.trim().includes('\n') ? /\n/ : BETWEEN_LINES
  return piecesOf(raw, separator).map((row) => readList(row, typist))
}

/** Reads any count of points of `size` numbers each, from rows, from `0,0 1,2` or from one long list. */
export function readPoints(raw: unknown, size: number, typist = AUTHOR): number[][] {
  const groupings =
    typeof raw === 'string'
      ? [BETWEEN_BRACKETS, BETWEEN_LINES, /\s+/].map((separator) => piecesOf(raw, separator))
      : [isIterable(raw) ? [...raw] : [raw]]
  for (const points of groupings) {
    try {
      return points.map((point) => readNumbers(point, size, typist))
    } catch {
      // The next grouping may fit.
    }
  }
  const numbers = readList(raw, typist)
  // Points in brackets of another size must not be dealt out anew.
  if (numbers.length % size > 0 || (typeof raw === 'string' && BETWEEN_BRACKETS.test(raw))) throw new Unreadable()
  return Array.from({ length: numbers.length / size }, () => numbers.splice(0, size))
}
