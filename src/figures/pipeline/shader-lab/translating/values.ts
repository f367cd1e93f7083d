// Questions about a shader's expressions.
import type { Value } from './Expressions'
import { globalsOf, type Unit } from './translate'

export const partsOf = (value: Value): Value[] => [value, ...value.args.flatMap(partsOf)]

export const partsIn = (units: Unit[]): Value[] =>
  units.flatMap(({ functions }) => functions.flatMap(({ body }) => body.flatMap(partsOf)))

export const wordsIn = (value: Value): string[] => partsOf(value).map(({ text }) => text)

/** The variable that `a.b[1]` is a part of. */
export const rootOf = (value: Value): string =>
  value.op === '.' || value.op === '[' ? rootOf(value.args[0]) : value.text

const assigns = ({ op }: Value): boolean => /^[-+*/]?=$/.test(op)

/** Gives the names that some names are worked out from, themselves included. Scopes are not told apart. */
export function sourcesIn(units: Unit[]): (names: string[]) => Set<string> {
  const feeds = new Map<string, string[][]>()
  const feed = (name: string, from: string[]): unknown => feeds.get(name)?.push(from) ?? feeds.set(name, [from])
  for (const { globals, functions } of units) {
    for (const { name, initial } of globals) if (initial) feed(name, wordsIn(initial))
    for (const { name, body, parameterNames } of functions) {
      // A parameter may be an output.
      feed(name, parameterNames)
      for (const value of body) feed(assigns(value) ? rootOf(value.args[0]) : name, wordsIn(value))
    }
  }
  return (names) => {
    const found = new Set(names)
    for (const name of found) for (const source of feeds.get(name)?.flat() ?? []) found.add(source)
    return found
  }
}

/** The names that can affect what a fragment shader writes. A desktop driver drops the rest before it links. */
export const liveNames = (fragment: Unit): Set<string> =>
  sourcesIn([fragment])(['main', 'gl_FragDepth', ...globalsOf(fragment, 'out').map(({ name }) => name)])

export const isLookup = ({ op, text }: Value): boolean => op === 'call' && /^tex(ture(Lod|Offset)?|elFetch)$/.test(text)
