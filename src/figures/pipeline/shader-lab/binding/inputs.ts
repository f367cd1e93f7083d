import { countOf } from '../translating/constant'
import type { Stage } from '../translating/obstacles'
import type { Variable } from '../translating/readShader'
import { rolesFor } from './roles'
import type { Token } from '../translating/Tokens'
import { isUsed, lineOf, storageOf, type Unit } from '../translating/translate'

/** An attribute or a uniform. Each member of a struct and each element of an array is one. */
export interface Input {
  /** `lights[1].color` */
  name: string
  /** `lights.color` */
  path: string
  /** `['lights', 1, 'color']` */
  keys: (string | number)[]
  type: string
  stage: Stage
  line: number
  isAttribute: boolean
  isUsed: boolean
  /** False for the elements of an array that the shaders never reach, or that would be too many lights. */
  isLit: boolean
  /** The name and members of the struct that holds it. */
  holder: string
  /** The numbers of its initialiser, and the range in a comment such as `// [0, 8]`. */
  initial: number[]
  range?: number[]
  /** It has an initialiser or a range, so its author meant it to be a slider. */
  isOwn: boolean
}

const MOST_INPUTS = 4096
const MOST_LIGHTS = 4

function rangeOf({ tokens }: Unit, { statement }: Variable): number[] | undefined {
  const range = /^[^[]*\[\s*(-?[\d.]+)\s*,\s*(-?[\d.]+)\s*\]/
    .exec(tokens.all[statement.to - 1]?.comment ?? '')
    ?.slice(1)
    .map(Number)
  return range && range[0] < range[1] ? range : undefined
}

/** For each counter in a condition such as `i < 3;`, how many values it takes. NaN if any bound is not a plain number. */
function boundsIn(all: Token[]): Map<string, number> {
  const bounds = new Map<string, number>()
  all.forEach(({ text }, at) => {
    if (at === 0 || (text !== '<' && text !== '<=')) return
    const bound = all[at + 2]?.text === ';' ? Number(all[at + 1].text) + Number(text === '<=') : NaN
    bounds.set(all[at - 1].text, Math.max(bound, bounds.get(all[at - 1].text) ?? 0))
  })
  return bounds
}

/** How many elements of an array stand for lights: as far as its indices go, where that can be told. */
function litCount(units: Unit[], name: string): number {
  const reached = units.flatMap(({ tokens: { all } }) => {
    const bounds = boundsIn(all)
    const reachOf = (index: string): number => Number(index) + 1 || (bounds.get(index) ?? NaN)
    return all
      .flatMap(({ text }, at) =>
        text === name ? [(all[at + 3]?.text === ']' && reachOf(all[at + 2].text)) || MOST_LIGHTS] : [],
      )
      .slice(1)
  })
  // In fixed-function GL only the first light shines, unless the program says more.
  return name.startsWith('gl_')
    ? 1
    : Math.min(
        MOST_LIGHTS,
        reached.reduce((a, b) => Math.max(a, b), 1),
      )
}

/** Lists the shaders' inputs, and adds an obstacle for each that can be given no value. */
export function listInputs(units: Unit[]): Input[] {
  const inputs = new Map<string, Input>()
  const isMemberUsed = (name: string): boolean => units.some(({ counts }) => counts.has(`.${name}`))
  let budget = MOST_INPUTS

  for (const unit of units)
    for (const global of unit.globals) {
      const { stage } = unit
      const storage = storageOf(global, stage)
      const isAttribute = storage === 'in' && stage === 'vertex'
      if (storage !== 'uniform' && !isAttribute) continue
      const line = lineOf(unit, global)
      const isRead = units.some(
        (one) =>
          (one === unit || !isAttribute) &&
          isUsed(one, global.name) &&
          one.globals.some(({ name }) => name === global.name),
      )
      const range = rangeOf(unit, global)
      const numbers = [...global.numbers]
      const refuse = (): void => {
        if (isRead && !unit.obstacles.some((one) => one.line === line))
          unit.obstacles.push({ stage, line, name: global.name, reason: 'uniform' })
      }

      const add = (
        variable: Variable,
        keys: Input['keys'],
        about: Pick<Input, 'holder' | 'isUsed' | 'isLit'>,
      ): void => {
        const { type, size } = variable
        if (budget-- < 0) throw new RangeError(global.name)
        if (size !== undefined) {
          if (!isRead) return
          if (!(size > 0)) return refuse()
          const lit = litCount(units, variable.name)
          for (let at = 0; at < size; at++)
            add({ ...variable, size: undefined }, [...keys, at], { ...about, isLit: about.isLit && at < lit })
          return
        }
        const members = unit.structs.get(type)?.members
        const holder = [type, ...(members ?? []).map(({ name }) => name)].join(' ')
        if (members) {
          for (const member of isRead ? members : [])
            add(member, [...keys, member.name], { ...about, holder, isUsed: about.isUsed && isMemberUsed(member.name) })
          return
        }
        if (rolesFor({ type, isAttribute }).length === 0) return refuse()
        const name = keys
          .map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`))
          .join('')
          .slice(1)
        const initial = numbers.splice(0, countOf(type))
        const isOwn = Boolean(global.initial ?? range)
        if (isOwn || !inputs.has(name))
          inputs.set(name, {
            ...about,
            name,
            path: name.replace(/\[\d+\]/g, ''),
            keys,
            type,
            stage,
            line,
            isAttribute,
            initial,
            range,
            isOwn,
          })
      }
      add(global, [global.name], { holder: '', isUsed: isRead, isLit: true })
    }
  return [...inputs.values()]
}
