import { Expressions, type Value } from './Expressions'
import { Tokens } from './Tokens'

/** A variable declared outside any function. Positions count tokens. */
export interface Global {
  qualifiers: string[]
  /** An array's ends in [], and that of an interface block is `block`. */
  type: string
  name: string
  nameAt: number
  initial?: Value
  /** The whole declaration, which it may share with others. */
  statement: { from: number; to: number }
}

const QUALIFIER =
  /^(const|uniform|in|out|inout|attribute|varying|flat|smooth|noperspective|centroid|invariant|(high|medium|low)p)$/

/** Walks a shader's statements, writing casts as it goes. Syntax errors are for the GPU to name. */
export function readShader(tokens: Tokens, casts: boolean): { globals: Global[]; mainAt?: number; isWhole: boolean } {
  const expressions = new Expressions(tokens, casts)
  const { scopes, structs, functions } = expressions
  const globals: Global[] = []
  let mainAt: number | undefined
  let isWhole = true
  let returnType = 'void'

  function skipTo(closing: string): void {
    while (tokens.take() !== closing);
  }
  const withBrackets = (type: string): string => (tokens.accept('[') ? (skipTo(']'), `${type}[]`) : type)

  /** Layouts go: GLSL ES allows few of them, and attributes are matched by name. */
  function readQualifiers(): string[] {
    const qualifiers = []
    for (let from = tokens.at; ; from = tokens.at) {
      if (QUALIFIER.test(tokens.peek())) qualifiers.push(tokens.take())
      else if (!tokens.accept('layout')) return qualifiers
      else {
        skipTo(')')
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

  /** What cannot be read, such as a macro that stands for a statement, is left as it is. */
  function statementOrSkip(): void {
    const from = tokens.at
    const depth = scopes.length
    try {
      statement()
    } catch (error) {
      if (!(error instanceof SyntaxError) || !tokens.peek()) throw error
      isWhole = false
      scopes.length = depth
      tokens.at = Math.max(from + 1, tokens.at - 1)
      while (!/^[;{}]$/.test(tokens.peek())) tokens.take()
    }
  }

  function readFunction(type: string, name: string): void {
    const parameters: string[] = []
    while (!tokens.accept(')')) {
      readQualifiers()
      const base = withBrackets(tokens.take())
      const parameter = /^\w/.test(tokens.peek()) ? tokens.take() : ''
      if (base !== 'void') scopes.at(-1)!.set(parameter, parameters[parameters.push(withBrackets(base)) - 1])
      tokens.accept(',')
    }
    functions.push({ name, type, parameters })
    if (tokens.accept(';')) return
    if (name === 'main') mainAt = tokens.at
    returnType = type
    block()
  }

  function declaration(): void {
    const span = { from: tokens.at, to: tokens.at }
    const qualifiers = readQualifiers()
    if (tokens.accept(';')) return
    const isStruct = tokens.accept('struct')
    const base = withBrackets(tokens.take())
    if (tokens.peek() === '{') {
      if (!isStruct) globals.push({ qualifiers, type: 'block', name: base, nameAt: tokens.at - 1, statement: span })
      structs.set(base, scoped(block))
    }
    while (!tokens.accept(';')) {
      const nameAt = tokens.at
      const name = tokens.take()
      if (tokens.accept('(')) return void scoped(() => readFunction(base, name))
      const type = withBrackets(base)
      const initial = tokens.accept('=') ? expressions.assignment() : undefined
      if (initial) expressions.convert(initial, type)
      scopes.at(-1)!.set(name, type)
      if (scopes.length === 1) globals.push({ qualifiers, type, name, nameAt, initial, statement: span })
      if (tokens.peek() !== ';') tokens.take(',')
    }
    span.to = tokens.at
  }

  /** A macro that stands for an expression has that expression's type. */
  function directive(): void {
    const token = tokens.all[tokens.at++]
    const [, head, name, body] = /^(#\s*define\s+(\w+)\s)(.*)$/.exec(token.text) ?? []
    if (!body) return
    const inner = new Tokens(body)
    try {
      const { type } = Object.assign(new Expressions(inner, casts), { scopes, structs, functions }).sequence()
      if (type) scopes[0].set(name, type)
      token.output = head + inner.toString()
    } catch {
      // It stands for something else, and stays as it is.
    }
  }

  function statement(): void {
    const word = tokens.peek()
    if (word.startsWith('#')) return directive()
    if (word === '{') return void scoped(block)
    if (word === 'precision') return skipTo(';')
    if (word === 'case' || word === 'default') return skipTo(':')
    if (/^(;|else|do|break|continue|discard)$/.test(word)) return void tokens.take()
    if (
      QUALIFIER.test(word) ||
      word === 'layout' ||
      word === 'struct' ||
      (expressions.isType(word) && tokens.peek(1) !== '(')
    )
      return declaration()
    if (/^(if|while|switch|for)$/.test(word)) {
      tokens.take()
      tokens.take('(')
      return void scoped(() => {
        if (word === 'for') [statement, statement].forEach((read) => read())
        if (tokens.peek() !== ')') expressions.sequence()
        tokens.take(')')
        statement()
      })
    }
    const returns = tokens.accept('return')
    if (tokens.peek() !== ';') expressions.convert(expressions.sequence(), returns ? returnType : undefined)
    tokens.take(';')
  }

  try {
    while (tokens.peek()) statementOrSkip()
    return { globals, mainAt, isWhole }
  } catch (error) {
    // A RangeError is nesting too deep for the stack.
    if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
    return { globals, mainAt, isWhole: false }
  }
}
