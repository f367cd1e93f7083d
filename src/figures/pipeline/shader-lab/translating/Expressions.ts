// Desktop GLSL turns an int into a float wherever one is needed, and GLSL ES never does.
// So expressions are typed just enough to know where to write float(…).
import { OURS } from '../binding/spelling'
import type { Tokens } from './Tokens'

/** An expression's tokens, its tree, and its type if that is known. An array's type ends in []. */
export interface Value {
  from: number
  to: number
  type?: string
  /** An operator, or `word`, `call`, `.`, `[`, `?` or `return`. */
  op: string
  /** The name, number, function or member. */
  text: string
  args: Value[]
}

export interface Signature {
  name: string
  type: string
  parameters: string[]
  parameterNames: string[]
  /** Its expressions in order, without the branches and loops around them. */
  body: Value[]
}

const BASIC_TYPE = /^(void|bool|u?int|float|double|[biud]?vec[234]|mat[234](x[234])?|[iu]?sampler\w+)$/

const isWhole = (type = ''): boolean => /^(u?int|[iu]vec\d)$/.test(type)
const isReal = (type = ''): boolean => /^(float|vec\d|mat[\dx]+)$/.test(type)
const sizeOf = (type = ''): number => Number(/vec(\d)$/.exec(type)?.[1] ?? 1)

/** Only for whole numbers does the size matter, as it names the cast. */
const resized = (type: string | undefined, size: number): string | undefined =>
  isWhole(type) ? (size > 1 ? `ivec${size}` : 'int') : isReal(type) ? 'float' : undefined

const TAKES_FLOATS =
  /^(radians|degrees|a?(sin|cos|tan)h?|pow|(exp|log)2?|(inverse)?sqrt|floor|ceil|trunc|round(Even)?|fract|mod|mix|(smooth)?step|length|distance|dot|cross|normalize|faceforward|reflect|refract|dFd[xy]|fwidth|inverse|transpose|determinant|outerProduct|matrixCompMult|texture(Proj)?(Lod|Grad)?)$/
const TAKES_EITHER = /^(abs|sign|min|max|clamp)$/
const COMPARES = /^(lessThan|greaterThan)(Equal)?$|^(equal|notEqual)$/

const isBuiltIn = (name: string): boolean => TAKES_FLOATS.test(name) || TAKES_EITHER.test(name)

/** From the loosest to the tightest. */
const OPERATORS = ['||', '^^', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].map((level) =>
  level.split(' '),
)

export class Expressions {
  readonly scopes = [new Map(Object.entries({ gl_VertexID: 'int', gl_InstanceID: 'int' }))]
  readonly structs = new Map<string, Map<string, string>>()
  readonly functions: Signature[] = []

  constructor(
    private readonly tokens: Tokens,
    private readonly casts: boolean,
  ) {}

  convert({ from, to, type }: Value, wanted: string | undefined): void {
    if (!this.casts || !isWhole(type) || !isReal(wanted)) return
    const first = this.tokens.all[from]
    const last = this.tokens.all[to - 1]
    if (first === last && /^(0|[1-9]\d*)$/.test(first.output)) return void (first.output += '.0')
    first.output = `${sizeOf(type) > 1 ? `vec${sizeOf(type)}` : 'float'}(${first.output}`
    last.output += ')'
  }

  /** With commas. */
  sequence(): Value {
    const values = [this.assignment()]
    while (this.tokens.accept(',')) values.push(this.assignment())
    return values.length > 1 ? this.since(values[0].from, values.at(-1)!.type, ',', values) : values[0]
  }

  assignment(): Value {
    const { tokens } = this
    const left = this.binary(0)
    if (tokens.accept('?')) {
      const yes = this.sequence()
      tokens.take(':')
      const no = this.assignment()
      return this.since(left.from, this.unify([yes, no]), '?', [left, yes, no])
    }
    if (!/^([-+*/%&|^]|<<|>>)?=$/.test(tokens.peek())) return left
    const op = tokens.take()
    const right = this.assignment()
    this.convert(right, left.type)
    return this.since(left.from, left.type, op, [left, right])
  }

  /** What follows the = of a declaration. A list in braces becomes the constructor that GLSL ES wants. */
  initialiser(type: string): Value {
    const { tokens } = this
    const from = tokens.at
    if (!tokens.accept('{')) {
      const value = this.assignment()
      this.convert(value, type)
      return value
    }
    const fields = [...(this.structs.get(type)?.values() ?? [])]
    const inner = type.endsWith('[]') ? type.slice(0, -2) : type.replace(/^vec\d/, 'float').replace('mat', 'vec')
    const values: Value[] = []
    while (!tokens.accept('}')) {
      values.push(this.initialiser(fields[values.length] ?? inner))
      if (tokens.accept(',') && tokens.peek() === '}') tokens.erase(tokens.at - 1, tokens.at)
    }
    tokens.all[from].output = `${type}(`
    tokens.all[tokens.at - 1].output = ')'
    return this.since(from, type, 'call', values, type)
  }

  since(from: number, type: string | undefined, op: string, args: Value[], text = ''): Value {
    return { from, to: this.tokens.at, type, op, args, text }
  }

  /** If any of them is a float, all become floats. */
  private unify(values: Value[]): string | undefined {
    if (values.some(({ type }) => isReal(type))) {
      for (const value of values) this.convert(value, 'float')
      return 'float'
    }
    return values.every(({ type }) => isWhole(type))
      ? resized('int', Math.max(...values.map(({ type }) => sizeOf(type))))
      : undefined
  }

  private binary(level: number): Value {
    if (level === OPERATORS.length) return this.unary()
    let left = this.binary(level + 1)
    while (OPERATORS[level].includes(this.tokens.peek())) {
      const op = this.tokens.take()
      const sides = [left, this.binary(level + 1)]
      const type = this.unify(sides)
      left = this.since(left.from, /^([=!<>]=|[<>]|&&|\|\||\^\^)$/.test(op) ? 'bool' : type, op, sides)
    }
    return left
  }

  private unary(): Value {
    const { tokens } = this
    const from = tokens.at
    if (/^(\+\+?|--?|[!~])$/.test(tokens.peek())) {
      const op = tokens.take()
      const operand = this.unary()
      return this.since(from, operand.type, op, [operand])
    }
    let value = this.primary()
    for (;;) {
      const { type } = value
      if (tokens.accept('[')) {
        const index = this.sequence()
        tokens.take(']')
        value = this.since(from, type?.endsWith('[]') ? type.slice(0, -2) : resized(type, 1), '[', [value, index])
      } else if (tokens.accept('.')) {
        const field = tokens.take()
        const isLength = tokens.accept('(') && tokens.take(')')
        const inner = isLength ? 'int' : (this.structs.get(type ?? '')?.get(field) ?? resized(type, field.length))
        value = this.since(from, inner, '.', [value], field)
      } else if (!tokens.accept('++') && !tokens.accept('--')) return { ...value, from, to: tokens.at }
    }
  }

  private primary(): Value {
    const { tokens } = this
    const from = tokens.at
    const word = tokens.take()
    if (word === '(') {
      const inner = this.sequence()
      tokens.take(')')
      return inner
    }
    if (/^\.?\d/.test(word))
      return this.since(from, /^(0x[\da-f]+|\d+)u?$/i.test(word) ? 'int' : 'float', 'word', [], word)
    if (!/^\w/.test(word)) throw new SyntaxError(word)
    const isArray = this.isType(word) && tokens.accept('[')
    if (isArray) while (tokens.take() !== ']');
    if (!tokens.accept('(')) {
      const declared = this.scopes.findLast((scope) => scope.has(word))?.get(word)
      return this.since(from, declared ?? (/^gl_(Frag|Po)/.test(word) ? 'float' : undefined), 'word', [], word)
    }

    const values: Value[] = []
    while (!tokens.accept(')')) {
      values.push(this.assignment())
      tokens.accept(',')
    }
    if (!isArray) return this.since(from, this.call(word, values, from), 'call', values, word)
    for (const value of values) this.convert(value, word)
    return this.since(from, `${word}[]`, 'call', values, `${word}[]`)
  }

  isType(word: string): boolean {
    return BASIC_TYPE.test(word) || this.structs.has(word)
  }

  /** Older GLSL lets a shader overload a built-in function, and GLSL ES 3.00 does not, so its own gets a new name. */
  renameOverload(at: number): void {
    const token = this.tokens.all[at]
    if (isBuiltIn(token.text) && !token.output.startsWith(OURS)) token.output = OURS + token.output
  }

  private call(name: string, values: Value[], nameAt: number): string | undefined {
    if (BASIC_TYPE.test(name)) return name
    const fields = this.structs.get(name)
    const overloads = fields
      ? [{ type: name, parameters: [...fields.values()] }]
      : this.functions.filter((one) => one.name === name && one.parameters.length === values.length)
    const chosen =
      overloads.find(({ parameters }) => values.every(({ type }, at) => isWhole(type) === isWhole(parameters[at]))) ??
      overloads[0]
    // After an operator, `float` stands for a vector of any size too.
    const fits = ({ type = 'float' }: Value, at: number): boolean =>
      /^(float|int)$/.test(type) || type === chosen.parameters[at]
    if (chosen && (!isBuiltIn(name) || values.every(fits))) {
      this.renameOverload(nameAt)
      values.forEach((value, at) => this.convert(value, chosen.parameters[at]))
      return chosen.type
    }
    if (TAKES_EITHER.test(name)) return this.unify(values)
    if (COMPARES.test(name)) return void this.unify(values)
    if (TAKES_FLOATS.test(name)) for (const value of values) this.convert(value, 'float')
    return name === 'textureSize'
      ? 'ivec2'
      : TAKES_FLOATS.test(name) || /^tex(el|ture)/.test(name)
        ? 'float'
        : undefined
  }
}
