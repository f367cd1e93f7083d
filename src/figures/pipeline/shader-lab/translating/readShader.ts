import { constant } from './constant'
import { Expressions, type Signature, type Value } from './Expressions'
import type { Tokens } from './Tokens'

/** A variable declared outside any function, or a member of a struct. Positions count tokens. */
export interface Variable {
  qualifiers: string[]
  /** For an array, that of its elements. */
  type: string
  /** Only an array has one. It is NaN if it is not stated, or cannot be worked out. */
  size?: number
  name: string
  nameAt: number
  location?: number
  initial?: Value
  /** The numbers of its initialiser, if they can be worked out. */
  numbers: number[]
  /** The whole declaration, which it may share with others, and any struct that is defined in it. */
  statement: { from: number; to: number; struct?: [from: number, to: number] }
}

export interface Reading {
  globals: Variable[]
  structs: Map<string, { members: Variable[]; from: number; to: number }>
  functions: Signature[]
  /** What is inside each `layout(…)` that stands by itself, with its `in` or `out`. */
  layouts: string[]
  /** False if some statement could not be read. */
  isWhole: boolean
}

const QUALIFIER =
  /^(const|uniform|in|out|inout|attribute|varying|flat|smooth|noperspective|centroid|invariant|(high|medium|low)p)$/

/** Walks a shader's statements, writing casts as it goes. Syntax errors are for the GPU to name. */
export function readShader(tokens: Tokens, casts: boolean): Reading {
  const expressions = new Expressions(tokens, casts)
  const { scopes, functions } = expressions
  const reading: Reading = { globals: [], structs: new Map(), functions, layouts: [], isWhole: true }
  const constants = new Map<string, number[]>()
  const numbersOf = (value: Value): number[] => constant(value, (name) => constants.get(name))
  let current: Signature | undefined
  let members: Variable[] | undefined

  function skipTo(closing: string): string {
    let skipped = ''
    for (let text; (text = tokens.take()) !== closing;) skipped += text
    return skipped
  }

  function readSize(): number | undefined {
    if (!tokens.accept('[')) return undefined
    const size = tokens.peek() === ']' ? NaN : numbersOf(expressions.sequence())[0]
    tokens.take(']')
    return size
  }

  /** Layouts go: GLSL ES allows few of them, and attributes are matched by role. */
  function readQualifiers(): { qualifiers: string[]; layout: string } {
    const read = { qualifiers: [] as string[], layout: '' }
    for (let from = tokens.at; ; from = tokens.at) {
      if (QUALIFIER.test(tokens.peek())) read.qualifiers.push(tokens.take())
      else if (!tokens.accept('layout')) return read
      else {
        read.layout += skipTo(')')
        tokens.erase(from, tokens.at)
      }
    }
  }

  function scoped(read: () => void): Map<string, string> {
    scopes.push(new Map())
    read()
    return scopes.pop()!
  }

  function block(): void {
    tokens.take('{')
    while (!tokens.accept('}')) statementOrSkip()
  }

  /** What cannot be read is left as it is. */
  function statementOrSkip(): void {
    const from = tokens.at
    const depth = scopes.length
    try {
      statement()
    } catch (error) {
      if (!(error instanceof SyntaxError) || !tokens.peek()) throw error
      reading.isWhole = false
      scopes.length = depth
      tokens.at = Math.max(from + 1, tokens.at - 1)
      while (!/^[;{}]$/.test(tokens.peek())) tokens.take()
    }
  }

  function readFunction(type: string, name: string): void {
    expressions.renameOverload(tokens.at - 2)
    current = { name, type, parameters: [], parameterNames: [], body: [] }
    while (!tokens.accept(')')) {
      readQualifiers()
      const base = tokens.take()
      const sizeBefore = readSize()
      const parameter = /^\w/.test(tokens.peek()) ? tokens.take() : ''
      const whole = (readSize() ?? sizeBefore) === undefined ? base : `${base}[]`
      tokens.accept(',')
      if (base === 'void') continue
      scopes.at(-1)!.set(parameter, whole)
      current.parameters.push(whole)
      current.parameterNames.push(parameter)
    }
    functions.push(current)
    if (!tokens.accept(';')) block()
  }

  function readStruct(): string {
    const from = tokens.at - 1
    const name = tokens.peek() === '{' ? `Struct${from}` : tokens.take()
    if (tokens.at === from + 1) tokens.all[from].output += ` ${name}`
    const own: Variable[] = (members = [])
    expressions.structs.set(name, scoped(block))
    members = undefined
    for (const { nameAt } of own) tokens.all[nameAt].isMember = true
    reading.structs.set(name, { members: own, from, to: tokens.at })
    return name
  }

  /** Desktop GLSL lets a `const` start from what is not constant. */
  const isVariable = ({ op, text, args }: Value): boolean =>
    (op === 'word' && scopes.some((scope) => scope.has(text)) && !constants.has(text)) ||
    (op === 'call' && functions.some(({ name }) => name === text)) ||
    (text !== 'length' && args.some(isVariable))

  function declaration(): void {
    const span: Variable['statement'] = { from: tokens.at, to: tokens.at }
    const { qualifiers, layout } = readQualifiers()
    if (tokens.accept(';')) {
      reading.layouts.push(`${layout} ${qualifiers.join()}`)
      return tokens.erase(span.from, tokens.at)
    }
    const typeAt = tokens.at
    const type = tokens.accept('struct') ? readStruct() : tokens.take()
    if (tokens.at > typeAt + 1) span.struct = [typeAt, tokens.at]
    const sizeOfType = readSize()
    while (!tokens.accept(';')) {
      const nameAt = tokens.at
      const name = tokens.take()
      if (tokens.accept('(')) return void scoped(() => readFunction(sizeOfType ? `${type}[]` : type, name))
      const stated = readSize() ?? sizeOfType
      const whole = stated === undefined ? type : `${type}[]`
      const target = expressions.since(nameAt, whole, 'word', [], name)
      const initial = tokens.accept('=') ? expressions.initialiser(whole) : undefined
      const numbers = initial ? numbersOf(initial) : []
      if (casts && initial && qualifiers[0] === 'const' && isVariable(initial)) {
        tokens.erase(span.from, span.from + 1)
        qualifiers.shift()
      }
      if (qualifiers.includes('const')) constants.set(name, numbers)
      scopes.at(-1)!.set(name, whole)
      const list = members ?? (scopes.length === 1 ? reading.globals : undefined)
      list?.push({
        ...{ qualifiers, type, name, nameAt, initial, statement: span },
        size: Number.isNaN(stated) && initial ? initial.args.length : stated,
        location: Number(/location=(\d+)/.exec(layout)?.[1] ?? NaN),
        numbers: numbers.every(Number.isFinite) ? numbers : [],
      })
      if (!list && initial) current?.body.push(expressions.since(nameAt, whole, '=', [target, initial]))
      if (tokens.peek() !== ';') tokens.take(',')
    }
    span.to = tokens.at
  }

  function statement(): void {
    const word = tokens.peek()
    if (word === '{') return void scoped(block)
    if (word === 'precision') return void skipTo(';')
    if (word === 'case' || word === 'default') return void skipTo(':')
    // GLSL ES allows no empty statement outside a function.
    if (word === ';' && scopes.length === 1) tokens.erase(tokens.at, tokens.at + 1)
    if (/^(#[^]*|;|else|do|break|continue|discard)$/.test(word)) return void tokens.take()
    if (QUALIFIER.test(word) || /^(layout|struct)$/.test(word) || (expressions.isType(word) && tokens.peek(1) !== '('))
      return declaration()
    if (/^(if|while|switch|for)$/.test(word)) {
      tokens.take()
      tokens.take('(')
      return void scoped(() => {
        if (word === 'for') [statement, statement].forEach((read) => read())
        const condition = tokens.peek() === ')' ? [] : [expressions.sequence()]
        current?.body.push(...condition)
        tokens.take(')')
        statement()
      })
    }
    const returns = tokens.accept('return')
    if (tokens.peek() !== ';') {
      const value = expressions.sequence()
      if (returns) expressions.convert(value, current?.type)
      current?.body.push(returns ? { ...value, op: 'return', args: [value] } : value)
    }
    tokens.take(';')
  }

  try {
    while (tokens.peek()) statementOrSkip()
    return reading
  } catch (error) {
    // A RangeError is nesting too deep for the stack.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
    return { ...reading, isWhole: false }
  }
}
