import type { Value } from './Expressions'

const BINARY: Record<string, (a: number, b: number) => number | boolean> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => a && b,
  '||': (a, b) => a || b,
}

const FUNCTIONS = new Map<string, (x: number, index: number, all: number[]) => number>([
  ...(['sin', 'cos', 'tan', 'sqrt', 'abs', 'acos'] as const).map((name) => [name, Math[name]] as const),
  ['radians', (x) => (x * Math.PI) / 180],
  ['normalize', (x, _, all) => x / Math.hypot(...all)],
  ['int', Math.trunc],
])

/** How many numbers a scalar, vector or matrix holds. */
export function countOf(type: string): number {
  const [, kind, columns = 1, rows = kind === 'mat' ? columns : 1] = /(vec|mat)(\d)(?:x(\d))?$/.exec(type) ?? []
  return Number(columns) * Number(rows)
}

/** The numbers of a constant expression, with NaN for what cannot be worked out. */
export function constant(value: Value, known: (name: string) => number[] | undefined): number[] {
  const { op, text, type } = value
  if (op === 'word') {
    if (/^\.?\d/.test(text)) return [Number(text.replace(/^0x/i.test(text) ? /u$/i : /[fu]$/i, ''))]
    return text === 'true' ? [1] : text === 'false' ? [0] : (known(text) ?? [NaN])
  }
  const args = value.args.map((arg) => constant(arg, known))
  const [left = [NaN], right] = args
  if (op === 'call') {
    if (FUNCTIONS.has(text)) return left.map(FUNCTIONS.get(text)!)
    if (type !== text || args.reduce((sum, { length }) => sum + length, 0) > 4096) return [NaN]
    const numbers = args.flat()
    const stride = /^mat\d/.test(text) ? Number(text.at(-1)) + 1 : 1
    if (numbers.length > 1) return numbers
    return Array.from({ length: countOf(text) }, (_, at) => (at % stride === 0 ? numbers[0] : 0))
  }
  if (!right) return left.map((x) => ({ '-': -x, '+': x, '!': Number(!x) })[op] ?? NaN)
  const results = (left.length > right.length ? left : right).map((_, at) =>
    Number(BINARY[op]?.(left[at] ?? left[0], right[at] ?? right[0])),
  )
  return type === 'int' ? results.map(Math.trunc) : results
}
