import { labelPhrase, Problem } from '#i18n'
import { text } from './text'

export const ALL_PATHS = 'L(D|S)*E'
const MOST_CHARACTERS = 40

/** Takes the positions in `path` where it may start, as bits, to those where it may end. */
type Matcher = (path: string, starts: number) => number

const letter =
  (wanted: string): Matcher =>
  (path, starts) => {
    let ends = 0
    for (let at = 0; at < path.length; at++) if (path[at] === wanted) ends |= (starts & (1 << at)) << 1
    return ends
  }

const repeated =
  (once: Matcher, sign: string): Matcher =>
  (path, starts) => {
    let ends = once(path, starts)
    for (let fresh = sign === '?' ? 0 : ends; fresh; ends |= fresh) fresh = once(path, fresh) & ~ends
    return sign === '+' ? ends : ends | starts
  }

/** Heckbert's notation. A RegExp would backtrack for minutes over some expressions that a student may type. */
export function parseExpression(source: string): (path: string) => boolean {
  const rest = [...source.toUpperCase().replace(/\s/g, '')]
  const refuse = (): never => {
    throw new Problem(labelPhrase(text.labels, 'badExpression', { most: MOST_CHARACTERS }))
  }
  const factor = (): Matcher => {
    const first = rest.shift() ?? refuse()
    const inner = first === '(' ? alternatives() : 'LDSE'.includes(first) ? letter(first) : refuse()
    if (first === '(' && rest.shift() !== ')') refuse()
    return ['*', '+', '?'].includes(rest[0]) ? repeated(inner, rest.shift()!) : inner
  }
  const sequence = (): Matcher => {
    const factors = [factor()]
    while (rest.length > 0 && !'|)'.includes(rest[0])) factors.push(factor())
    return (path, starts) => factors.reduce((ends, next) => next(path, ends), starts)
  }
  const alternatives = (): Matcher => {
    const options = [sequence()]
    while (rest[0] === '|' && rest.shift()) options.push(sequence())
    return (path, starts) => options.reduce((ends, option) => ends | option(path, starts), 0)
  }
  const whole = rest.length > MOST_CHARACTERS ? refuse() : alternatives()
  if (rest.length > 0) refuse()
  return (path) => (whole(path, 1) & (1 << path.length)) !== 0
}

export function checkExpression(data: unknown): string {
  const source = typeof data === 'string' ? data.trim() || ALL_PATHS : '?'
  parseExpression(source)
  return source
}

/** A path's name is a 1 followed by a bit per bounce from the eye: 0 for diffuse, 1 for specular. */
export const spell = (name: number): string =>
  `L${[...name.toString(2).slice(1)]
    .reverse()
    .map((bit) => 'DS'[Number(bit)])
    .join('')}E`

export const bouncesOf = (name: number): number => 31 - Math.clz32(name)

/** 255 for each name that passes, or nothing if all do. With `alone`, only paths of the most bounces pass. */
export function keptPaths(expression: string, maxBounces: number, alone = false): Uint8Array | undefined {
  if (expression === ALL_PATHS && !alone) return undefined
  const matches = parseExpression(expression)
  const passes = (name: number): boolean =>
    name > 0 && (!alone || bouncesOf(name) === maxBounces) && matches(spell(name))
  return new Uint8Array(Math.max(128, 2 << maxBounces)).map((_, name) => (passes(name) ? 255 : 0))
}
