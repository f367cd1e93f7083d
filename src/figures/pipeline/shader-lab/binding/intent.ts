// How a shader expects to be drawn, which its host program would have settled.
import { shownOutput } from '../translating/assemble'
import type { Value } from '../translating/Expressions'
import { globalsOf, isUsed, type Unit } from '../translating/translate'
import { partsIn, wordsIn } from '../translating/values'
import { roleByName } from './byName'
import { listInputs } from './inputs'
import { standardRole, type Binding } from './standard'

/** A vertex shader that covers the picture, if the fragment shader is of the kind that wants one. */
export function screenShaderFor(fragment: Unit, vertex: Unit, isVertexLeftAlone: boolean): string | undefined {
  const { counts, version } = fragment
  const inputs = globalsOf(fragment, 'in').filter(({ name }) => isUsed(fragment, name))
  const isSent = ({ name }: { name: string }): boolean => globalsOf(vertex, 'out').some((one) => one.name === name)
  const roles = listInputs([fragment]).flatMap((input) => (standardRole(input) ? [] : [roleByName(input)]))
  const isForWeb = version <= 100 && counts.has('precision')
  const isForCanvas =
    isForWeb || roles.includes('viewport') || (version <= 300 && counts.has('gl_FragColor') && roles.includes('time'))
  const takesOnlyUv = inputs.every(
    (input) => input.type === 'vec2' && /uv|tex|coord|st$/i.test(input.name) && !isSent(input),
  )
  const isLone = isVertexLeftAlone && takesOnlyUv && (isForCanvas || inputs.length > 0)
  const isToy = counts.has('mainImage') && !inputs.some(isSent)
  if (!isLone && !isToy && vertex.tokens.all.length > 0) return undefined
  const sent = inputs.filter(({ type }) => type === 'vec2').map(({ name }) => name)
  return `in vec2 position; ${sent.map((name) => `out vec2 ${name};`).join(' ')}
void main() { ${sent.map((name) => `${name} = 0.5 * position + 0.5;`).join(' ')} gl_Position = vec4(position, 0, 1); }`
}

/** Many shaders write any alpha, for a viewer that ignores it. One that takes it from a uniform, or sets it apart to a fraction, means it. */
export function wantsBlending(units: Unit[], bindings: Binding[]): boolean {
  const output = shownOutput(units.at(-1)!)?.name
  const numbers = bindings
    .filter(({ type, role }) => type === 'float' && role === 'own')
    .map(({ keys }) => `${keys.at(-1)}`)
  const isOpacity = (word: string): boolean => numbers.includes(word) && /alpha|alfa|opac|transp/i.test(word)
  return units
    .flatMap(({ functions }) => functions.flatMap(({ body }) => body))
    .some(({ op, args }) => {
      const [target, value] = args
      if (op !== '=' && op !== '*=' && op !== 'return') return false
      const isSetApart = op === '=' && target.op === '.' && target.text === 'a' && target.args[0].text === output
      if (isSetApart && value.op === 'word' && parseFloat(value.text) % 1 > 0) return true
      const whole = value ?? target
      const alpha =
        target.op === '.' && /^[aw]$/.test(target.text)
          ? value
          : whole.text === 'vec4' && whole.args.length > 1
            ? whole.args.at(-1)
            : undefined
      return (
        alpha !== undefined &&
        (wordsIn(alpha).some(isOpacity) || (wordsIn(target).includes(output!) && numbers.includes(alpha.text)))
      )
    })
}

/** A shader that dims a light with distance may give it a great power of its own, such as `LightPower = 50.0`. */
export function lightPowerIn(units: Unit[]): number {
  const powers = units.flatMap(({ tokens: { all } }) =>
    all.flatMap(({ text }, at) =>
      /light_?(power|intensity)/i.test(text) && all[at + 1]?.text === '=' ? [parseFloat(all[at + 2]?.text)] : [],
    ),
  )
  return powers.find((power) => power > 10) ?? 0
}

/** Whether something is divided by `d * d`, `pow(d, 2)` or `dot(v, v)`, perhaps by way of a variable. */
export function fallsOffSquared(units: Unit[]): boolean {
  const parts = partsIn(units)
  const holding = (test: (value: Value) => boolean): Set<string> =>
    new Set(parts.flatMap(({ op, args }) => (op === '=' && args[0].op === 'word' && test(args[1]) ? args[0].text : [])))
  const measures = ({ op, text }: Value): boolean => op === 'call' && /^(length|distance)$/.test(text)
  const distances = holding(measures)
  const isDistance = (value: Value): boolean => measures(value) || (value.op === 'word' && distances.has(value.text))
  function squares({ op, text, args }: Value): boolean {
    if (args.length !== 2) return false
    if (op === '*') return args.every(isDistance)
    if (text === 'pow') return isDistance(args[0]) && parseFloat(args[1].text) === 2
    return text === 'dot' && args.every((arg) => arg.op === 'word' && arg.text === args[0].text)
  }
  const squared = holding(squares)
  return parts.some(
    ({ op, args: [, by] }) => /^\/=?$/.test(op) && (squares(by) || (by.op === 'word' && squared.has(by.text))),
  )
}
