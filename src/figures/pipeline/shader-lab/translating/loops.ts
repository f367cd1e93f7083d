import type { Stage } from './obstacles'
import type { Token } from './Tokens'

/** The turns of all loops together, in one run of a shader. A geometry shader shares them with its vertex shader. */
export const MOST_TURNS: Record<Stage, number> = { vertex: 5000, geometry: 5000, fragment: 50_000 }

/** In bytes: the magenta that is drawn where the turns ran out. */
export const STOPPED_COLOR = [254, 1, 253]

/** Makes every loop count its turns in `gfx_turns`, and end when there are too many. Tells whether there is a loop. */
export function boundLoops(tokens: Token[], stage: Stage): boolean {
  const open: { loop?: string; marks: number[] }[] = []
  const guard = (before: number, after: number): void => {
    const count = ` gfx_turns++ < ${MOST_TURNS[stage]}`
    tokens[before].output += after > before + 1 ? `${count} && (` : count
    if (after > before + 1) tokens[after].output = `)${tokens[after].output}`
  }
  tokens.forEach(({ text }, at) => {
    if (text === '(') open.push({ loop: tokens[at - 1]?.text, marks: [at] })
    if (text === ';') open.at(-1)?.marks.push(at)
    if (text !== ')' || open.length === 0) return
    const { loop, marks } = open.pop()!
    if (loop === 'while') guard(marks[0], at)
    if (loop === 'for' && marks.length > 2) guard(marks.at(-2)!, marks.at(-1)!)
  })
  return tokens.some(({ text }) => text === 'for' || text === 'while')
}
