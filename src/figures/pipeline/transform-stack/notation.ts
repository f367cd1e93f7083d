// Reads and writes a stack such as `scale 2; rotate 90 about z at 4 4 1; translate 3 1`.
import { readNumber, Unreadable } from '#core'
import { closestName, joined, message, Problem, quote, suggesting } from '#i18n'
import type { Vec3 } from '#math'

export const MOST_TRANSFORMS = 12
const LARGEST = 1e4

export type Transform = { text: string; pivot?: Vec3 } & (
  | { kind: 'translate'; offset: Vec3 }
  | { kind: 'scale'; factors: Vec3 }
  | { kind: 'rotate'; angle: number; axis: Vec3 }
  | { kind: 'shear'; moved: number; by: number; factor: number }
  | { kind: 'reflect'; normal: Vec3 }
)

export const FORMS = {
  translate: 'translate x y [z]',
  scale: 'scale s | sx sy [sz] [at x y [z]]',
  rotate: 'rotate angle [about x | y | z | ax ay az] [at x y [z]]',
  shear: 'shear xy | xz | yx | yz | zx | zy factor [at x y [z]]',
  reflect: 'reflect x | y | z | nx ny [nz] [at x y [z]]',
}

const KINDS = Object.keys(FORMS)
const PIVOT = /\b(?:at|through)\b/i

/** A comma between digits is a decimal comma, unless nothing else separates the numbers and several are needed. */
function numbers(typed: string, counts: number[]): number[] {
  const bare = typed.replace(/[()[\]]/g, ' ').replace(/^[\s,;]+|[\s,;]+$/g, '')
  let words = bare.split(/\s*[,;]?\s+|;/)
  if (words.length === 1 && bare.includes(',') && counts.some((count) => count > 1)) {
    const couldBeOne = counts.includes(1) && /^-?\d+,\d+$/.test(bare)
    if (!couldBeOne) words = bare.split(',')
    else if (!/^-?0,/.test(bare))
      throw new Unreadable(
        message('ambiguousNumber', { typed: bare, decimal: bare.replace(',', '.'), whole: bare.replace(',', ' ') }),
      )
  }
  const values = words.map((word) => readNumber(word))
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

function readTransform(text: string, kind: string): Transform {
  const [body, at, extra] = text.toLowerCase().slice(kind.length).split(PIVOT)
  if (extra !== undefined || (kind === 'translate' && at !== undefined)) throw new Unreadable()
  const common = { text, pivot: at === undefined ? undefined : point(at) }
  if (kind === 'translate') return { ...common, kind, offset: point(body) }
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
    return { ...common, kind, angle: degrees, axis: direction(axis ?? (rest.join(' ') || 'z')) }
  }
  const [, moved, by, factor] = /^[\s(]*([xyz])([xyz])\b(.*)$/.exec(body) ?? []
  if (kind !== 'shear' || moved === by) throw new Unreadable()
  return { ...common, kind, moved: 'xyz'.indexOf(moved), by: 'xyz'.indexOf(by), factor: numbers(factor, [1])[0] }
}

/** The transforms in the order in which they act. Throws a message that names the faulty one. */
export function readStack(source: string, name = 'transforms'): Transform[] {
  const pieces = source
    .replace(/\bthen\b/gi, ';')
    .split(new RegExp(`\\n|;(?=\\s*[a-z])|\\b(?=${KINDS.join('|')})`, 'i'))
    .map((piece) => piece.replace(/^[\s,;"[]+|[\s,;"\]]+$/g, ''))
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
