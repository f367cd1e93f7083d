// Reads and writes a stack such as `scale 2; rotate 90 about z at 4 4 1; translate 3 1`.
import { readNumber, splittings, Unreadable } from '#core'
import { closestName, joined, labelPhrase, message, Problem, quote, suggesting } from '#i18n'
import type { Rows, Vec3 } from '#math'
import { asList } from './products'
import { text as words } from './text'

export const MOST_TRANSFORMS = 12
const LARGEST = 1e4
const LONGEST = 4000

export type Transform = { text: string; pivot?: Vec3 } & (
  | { kind: 'translate'; offset: Vec3 }
  | { kind: 'scale'; factors: Vec3 }
  | { kind: 'rotate'; angle: number; axis: Vec3 }
  | { kind: 'shear'; moved: number; by: number; factor: number }
  | { kind: 'reflect'; normal: Vec3 }
  | { kind: 'matrix'; rows: Rows }
)

export const FORMS = {
  translate: 'translate x y [z]',
  scale: 'scale s | sx sy [sz] [at x y [z]]',
  rotate: 'rotate angle [about x | y | z | ax ay az] [at x y [z]]',
  shear: 'shear xy | xz | yx | yz | zx | zy factor [at x y [z]]',
  reflect: 'reflect x | y | z | nx ny [nz] [at x y [z]]',
  matrix: 'matrix a b c; d e f; g h i (2 × 2, 3 × 3, 4 × 4)',
}

const KINDS = Object.keys(FORMS)
const PIVOT = /\b(?:at|through)\b/i

/** A comma between digits is a decimal comma, unless others show that commas separate the numbers. */
function wordsOf(typed: string, counts: number[]): string[] {
  const [bySemicolon = [], bySpace = [], byComma = []] = splittings(typed)
  const bare = byComma.join(',')
  const ambiguous = (): Unreadable =>
    new Unreadable(
      message('ambiguousNumber', {
        typed: typed.trim(),
        decimal: bySpace.join(' ').replace(/,/g, '.'),
        whole: byComma.join(' '),
      }),
    )
  if (bySemicolon.length > 1) return bySemicolon.flatMap((piece) => piece.split(' '))
  if (bySpace.length === byComma.length || !counts.includes(byComma.length)) return bySpace
  if (!counts.includes(bySpace.length) || bySpace.some((word) => /,.*,|,-|[.].*,|,.*[.]/.test(word))) return byComma
  if (bySpace.length === 1 && !/^-?0,/.test(bare)) throw ambiguous()
  if (!/,\s/.test(typed)) return bySpace
  if (/^\s*\(/.test(typed)) return byComma
  throw ambiguous()
}

function numbers(typed: string, counts: number[]): number[] {
  const values = wordsOf(typed, counts).map((word) => readNumber(word))
  if (!counts.includes(values.length)) throw new Unreadable()
  if (values.some((value) => Math.abs(value) > LARGEST))
    throw new Unreadable(joined(['(', message('aNumber', { min: -LARGEST, max: LARGEST }), ')'], ''))
  return values
}

function point(typed: string): Vec3 {
  const [x, y, z = 0] = numbers(typed, [2, 3])
  return [x, y, z]
}

function direction(typed: string): Vec3 {
  const name = /^[\s(]*([xyz])[\s)]*$/.exec(typed)?.[1]
  const vector = name ? (['x', 'y', 'z'].map((axis) => Number(axis === name)) as Vec3) : point(typed)
  if (Math.hypot(...vector) < 1e-9) throw new Unreadable(joined([`${quote(typed.trim())}:`, message('zeroVector')]))
  return vector
}

/** Row by row. */
function matrixRows(typed: string): Rows {
  const entries = numbers(typed.replace(/[;|\n]/g, ' '), [4, 9, 16])
  const side = Math.sqrt(entries.length)
  const rows = Array.from({ length: side }, (_, row) => entries.slice(row * side, (row + 1) * side))
  if (side === 4 && !isAffine(rows)) throw new Unreadable(labelPhrase(words.labels, 'lastRow'))
  return rows
}

export const isAffine = (rows: Rows): boolean =>
  rows.at(-1)!.every((entry, at) => entry === Number(at === rows.length - 1))

function readTransform(text: string, kind: string): Transform {
  const [body, at, extra] = text.toLowerCase().slice(kind.length).split(PIVOT)
  if (extra !== undefined || (kind === 'translate' && at !== undefined)) throw new Unreadable()
  const common = { text, pivot: at === undefined ? undefined : point(at) }
  if (kind === 'translate') return { ...common, kind, offset: point(body) }
  if (kind === 'matrix') return { ...common, kind, rows: matrixRows(body) }
  if (kind === 'reflect') return { ...common, kind, normal: direction(body) }
  if (kind === 'scale') {
    const [x, y, z = 1] = numbers(body, [1, 2, 3])
    return { ...common, kind, factors: y === undefined ? [x, x, x] : [x, y, z] }
  }
  if (kind === 'rotate') {
    const [angle, axis, more] = body.split(/\babout\b/)
    if (more !== undefined) throw new Unreadable()
    // Four numbers are the arguments of glRotate.
    const [degrees, ...rest] = numbers(angle, axis === undefined && angle.split(/[\s,]+/).length > 3 ? [1, 4] : [1])
    const isRadians = /π|pi/.test(splittings(angle)[2][0])
    return {
      ...common,
      kind,
      angle: isRadians ? (degrees * 180) / Math.PI : degrees,
      axis: direction(axis ?? (rest.join(' ') || 'z')),
    }
  }
  const [, moved, by, factor] = /^[\s(]*([xyz])([xyz])\b(.*)$/.exec(body) ?? []
  if (kind !== 'shear' || moved === by) throw new Unreadable()
  return { ...common, kind, moved: 'xyz'.indexOf(moved), by: 'xyz'.indexOf(by), factor: numbers(factor, [1])[0] }
}

/** The transforms in the order in which they act. Throws a message that names the faulty one. */
export function readStack(source: string, name = 'transforms'): Transform[] {
  if (source.length > LONGEST)
    throw new Problem(message('badEntry', { where: `${name}.length`, found: source.length, expected: `≤ ${LONGEST}` }))
  const pieces = asList(source)
    // A matrix needs no word before it.
    .replace(/(^|\bthen|;(?=\s*\[\s*\[))\s*(?=[[(|\s]*[-−\d.])/gi, '$1 matrix ')
    .replace(/\bthen\b/gi, ';')
    .split(new RegExp(`[\\n;](?=\\s*(?!sqrt|sin|cos)[a-z])|\\b(?=${KINDS.join('|')})`, 'i'))
    .map((piece) =>
      piece
        .replace(/^[\s,;"[]+/, '')
        .replace(/^matrix/i.test(piece.trim()) ? /[\s,;]+$/ : /[\s,;"\]]+$/, '')
        .replace(/\s*\n\s*/g, '; '),
    )
    .filter(Boolean)
  if (pieces.length > MOST_TRANSFORMS)
    throw new Problem(
      message('badEntry', { where: `${name}.length`, found: pieces.length, expected: `≤ ${MOST_TRANSFORMS}` }),
    )
  return pieces.map((text, index) => {
    const kind = /^[a-z]*/i.exec(text)![0].toLowerCase()
    const isKnown = KINDS.includes(kind)
    try {
      return readTransform(text, kind)
    } catch (error) {
      const expected = isKnown ? FORMS[kind as keyof typeof FORMS] : KINDS.join(' | ')
      const complaint = message('badEntry', { where: `${name} (${index + 1})`, found: quote(text), expected })
      throw new Problem(
        isKnown ? joined([complaint, error]) : suggesting(complaint, closestName(kind, KINDS)),
        undefined,
        { cause: error },
      )
    }
  })
}

export const writeStack = (texts: string[]): string => texts.join('; ')

/** The text of a transform whose offset or pivot has moved. */
export function movedTo({ kind, text }: Transform, [x, y, z]: Vec3): string {
  const place = (z ? [x, y, z] : [x, y]).join(' ')
  return kind === 'translate' ? `translate ${place}` : `${text.split(PIVOT)[0].trim()} at ${place}`
}
