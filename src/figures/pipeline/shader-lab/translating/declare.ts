import { globalsOf, storageOf, type Unit } from './translate'
import type { Variable } from './readShader'
import { spelt, speltVariable } from '../binding/spelling'

/** `vec3 name[4];` */
export const declarationOf = ({ type, size, name }: Variable, as = speltVariable(name)): string =>
  `${spelt(type)} ${as}${size === undefined ? '' : `[${size || ''}]`};`

/** Writes each uniform, input and output anew, without its initialiser. The stage wants uniforms to start a line. */
export function redeclare(unit: Unit, write: (global: Variable, storage: string) => string): void {
  const { tokens, stage } = unit
  const cleared = new Set<Variable['statement']>()
  for (const global of unit.globals) {
    const storage = storageOf(global, stage)
    const { statement } = global
    const { from, to, struct: [structFrom, structTo] = [from, from] } = statement
    if (!storage || to === from) continue
    const last = tokens.all[to - 1]
    if (!cleared.has(statement)) {
      cleared.add(statement)
      tokens.erase(from, structFrom)
      tokens.erase(structTo, to)
      if (statement.struct && tokens.all[structFrom].output) last.output = ';'
    }
    const text = write(global, storage)
    const startsLine = !last.output && (from === 0 || last.line > Math.max(1, tokens.all[from - 1].line))
    last.output +=
      startsLine || !text.startsWith('uniform') ? `${text} ` : `\n#line ${Math.max(1, last.line)}\n${text} `
  }
}

/** Desktop drivers may let a stage leave out members of a uniform's struct. Here it gets those of the other stage. */
export function matchStructs(one: Unit, other: Unit): void {
  for (const [name, { members, from, to }] of one.structs) {
    const all = other.structs.get(name)?.members ?? []
    const isPart = members.every((member) => all.some((whole) => declarationOf(whole) === declarationOf(member)))
    if (!isPart || all.length === members.length || !globalsOf(one, 'uniform').some(({ type }) => type === name))
      continue
    one.tokens.erase(from, to)
    one.tokens.all[from].output = ` struct ${spelt(name)} { ${all.map((member) => declarationOf(member)).join(' ')} }`
    one.structs.set(name, { members: all, from, to })
  }
}
