import { storageOf, type Unit } from '../translate'
import type { Variable } from './readShader'
import { spelt, speltVariable } from './spelling'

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
    const startsLine = !last.output && last.line > (tokens.all[from - 1]?.line ?? 0)
    last.output +=
      startsLine || !text.startsWith('uniform') ? `${text} ` : `\n#line ${Math.max(1, last.line)}\n${text} `
  }
}
