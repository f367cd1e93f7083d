// Follows the inputs through the shaders, to see which matrix multiplies what, and what then meets what.
import { INCOMING } from '../translating/blocks'
import type { Value } from '../translating/Expressions'
import { OURS } from './spelling'
import { globalsOf, type Unit } from '../translating/translate'
import { rootOf } from '../translating/values'
import type { Input } from './inputs'

/** An input on its way. A product of matrices has no source. */
export interface Trace {
  source?: string
  /** The uniform matrices that have multiplied it, in order. An inverse starts with ~. */
  through: string[]
  isNegated?: boolean
  /** It has been normalised, and so is no longer a point. */
  isUnit?: boolean
}

/** Two traces on the two sides of a difference or of a dot product, which must therefore be in one space. */
export interface Meeting {
  by: 'difference' | 'dot'
  one: Trace
  other: Trace
}

export interface Flow {
  /** What reaches gl_Position. */
  position: Trace[]
  /** Every input that a matrix has multiplied. */
  moved: Trace[]
  meetings: Meeting[]
  /** By function: the inputs that reach its last argument. */
  lastArguments: Map<string, Set<string | undefined>>
  /** Matrices that stand to the right of a vector. */
  onTheRight: Set<string>
}

const MOST_STEPS = 20_000
const MOST_TRACES = 12
/** Stands for the result of a dot product. */
const COSINE = '·'
const KEEPS_ITS_ARGUMENTS = /^(vec\d|float|mix|min|max|clamp|abs|faceforward)$/

const distinct = (traces: Trace[]): Trace[] =>
  [...new Map(traces.map((trace) => [JSON.stringify(trace), trace])).values()].slice(0, MOST_TRACES)
const negated = (traces: Trace[]): Trace[] => traces.map((trace) => ({ ...trace, isNegated: !trace.isNegated }))
const inverted = ({ through }: Trace): Trace => ({
  through: through.map((name) => `~${name}`.replace('~~', '')).reverse(),
})
const matrixIn = (traces: Trace[]): Trace | undefined => traces.find(({ source }) => !source)

/** Runs the shaders once on traces in place of numbers, through both sides of every branch. */
export function follow(units: Unit[], inputs: Input[]): Flow {
  const flow: Flow = { position: [], moved: [], meetings: [], lastArguments: new Map(), onTheRight: new Set() }
  const types = new Map(inputs.map(({ path, type }) => [path, type]))
  const traceOf = (path: string): Trace =>
    types.get(path)?.startsWith('mat') ? { through: [path] } : { source: path, through: [] }
  let steps = 0
  let globals = new Map<string, Trace[]>()

  function meet(by: Meeting['by'], left: Trace[] = [], right: Trace[] = []): void {
    for (const one of left)
      for (const other of right)
        if (flow.meetings.length < MOST_STEPS) flow.meetings.push({ by, one, other }, { by, one: other, other: one })
  }

  function multiply(left: Trace[], right: Trace[]): Trace[] {
    const [before, after] = [left, right].map(matrixIn)
    if (!before && !after) return [...left, ...right]
    if (!before && left.length === 0) return right
    if (!before) for (const name of after!.through) flow.onTheRight.add(name)
    const { through } = before ?? inverted(after!)
    const moved = (before ? right : left).map((trace) => ({
      ...trace,
      through: [...trace.through, ...through].slice(0, 8),
    }))
    flow.moved.push(...moved.filter(({ source }) => source))
    return moved.length > 0 ? moved : left
  }

  function operate(op: string, [left = [], right]: Trace[][]): Trace[] {
    if (!right) return op === '-' ? negated(left) : left
    if (op === '-' || op === '+') meet('difference', left, op === '-' ? negated(right) : right)
    if (op === '*') return multiply(left, right)
    return op === '-' ? [...left, ...negated(right)] : op === '+' ? [...left, ...right] : op === '/' ? left : []
  }

  function call(unit: Unit, name: string, args: Trace[][], depth: number): Trace[] {
    const own = unit.functions.find(
      (one) => one.name === name && one.parameters.length === args.length && one.body.length > 0,
    )
    if (own && name !== 'inverse' && name !== 'transpose') {
      const locals = new Map(own.parameterNames.map((parameter, at) => [parameter, args[at]]))
      if (depth > 8) return []
      return own.body.flatMap((value) => {
        const traces = run(unit, value, locals, depth + 1)
        return value.op === 'return' ? traces : []
      })
    }
    if (name !== 'pow' || args[0]?.some(({ source }) => source === COSINE))
      flow.lastArguments.set(
        name,
        new Set([...(flow.lastArguments.get(name) ?? []), ...(args.at(-1) ?? []).map(({ source }) => source)]),
      )
    if (name === 'EmitVertex') flow.position.push(...(globals.get('gl_Position') ?? []))
    if (name === 'dot' || name === 'distance')
      meet(name === 'dot' ? 'dot' : 'difference', args[0], name === 'dot' ? args[1] : negated(args[1] ?? []))
    if (name === 'dot') return [{ source: COSINE, through: [] }]
    if (name === 'reflect') meet('dot', negated(args[0] ?? []), args[1])
    if (name === 'normalize') return args.flat().map((trace) => ({ ...trace, isUnit: true }))
    if (name === 'texture') return args[0] ?? []
    const matrix = matrixIn(args.flat())
    // For a rotation, the transpose is the inverse.
    if (name === 'inverse' || name === 'transpose') return matrix ? [inverted(matrix)] : []
    if (name.startsWith('mat')) return matrix ? [matrix] : []
    return KEEPS_ITS_ARGUMENTS.test(name) ? args.flat() : []
  }

  function run(unit: Unit, value: Value, locals: Map<string, Trace[]>, depth: number): Trace[] {
    const { op, text } = value
    if (steps++ > MOST_STEPS) return []
    if (op === 'word') return locals.get(text) ?? globals.get(text) ?? []
    const args = value.args.map((arg) => run(unit, arg, locals, depth))
    if (op === 'call') return distinct(call(unit, text, args, depth))
    if (op === '?') return distinct([...args[1], ...args[2]])
    if (op === '[') return value.args[0].type?.startsWith('mat') && !value.args[0].type.endsWith(']') ? [] : args[0]
    if (op === '.') {
      if (text === 'w') return []
      return args[0].map((trace) =>
        trace.source && trace.source !== COSINE && !types.has(trace.source)
          ? traceOf(`${trace.source}.${text}`)
          : trace,
      )
    }
    if (!/^[-+*/]?=$/.test(op)) return distinct(operate(op, args))
    const [target] = value.args
    const name = rootOf(target)
    const scope = locals.has(name) || !globals.has(name) ? locals : globals
    const result = op === '=' ? args[1] : operate(op[0], args)
    scope.set(name, distinct(target.op === 'word' ? result : [...(scope.get(name) ?? []), ...result]))
    return result
  }

  for (const unit of units) {
    const before = globals
    globals = new Map([['gl_Position', []], ...unit.globals.map(({ name }): [string, Trace[]] => [name, []])])
    for (const { name } of globalsOf(unit, 'uniform')) globals.set(name, [traceOf(name)])
    for (const { name } of globalsOf(unit, 'in')) {
      const sent = name.replace(INCOMING, OURS).replace(`${OURS}gl_PerVertex_`, '')
      globals.set(name, unit.stage === 'vertex' ? [traceOf(name)] : (before.get(sent) ?? []))
    }
    for (const { name, initial, qualifiers } of unit.globals)
      if (initial && !qualifiers.includes('uniform')) globals.set(name, run(unit, initial, new Map(), 0))
    if (unit.stage === 'geometry') flow.position = []
    call(unit, 'main', [], 0)
    if (unit.stage === 'vertex') flow.position = globals.get('gl_Position')!
  }
  return flow
}
