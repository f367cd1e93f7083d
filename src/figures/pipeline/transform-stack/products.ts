// Rewrites products such as `T(1, 2) * R(90)`, and pasted OpenGL or GLM code, in the figure's own notation.
import { readNumber, Unreadable } from '#core'
import { labelPhrase, quote } from '#i18n'
import { round } from '#math'
import { text } from './text'

/** Transforms as they stand in a product, so the last acts first. */
type Product = string[]

const CODE = /\bgl[A-Z]|\bglm::|\bmat4\b/
const SYMBOL = /^\s*(\w+\s*=\s*)?([TSR]|R_?[xyz])\s*\(/
const TIMES = /[*·×∘]/
const WITHOUT_EFFECT = /^gl(MatrixMode|PushMatrix|Uniform\w+)\b|^return\b/
const LONGEST = 100

const complain = (key: 'unknownCall' | 'glmAngle', typed: string): Unreadable =>
  new Unreadable(labelPhrase(text.labels, key, { typed: quote(typed.trim()) }))

/** Splits at a character that stands outside all brackets. */
function splitOutside(source: string, separator: RegExp): string[] {
  const pieces = ['']
  let depth = 0
  for (const char of source) {
    depth += Number('([{'.includes(char)) - Number(')]}'.includes(char))
    if (depth === 0 && separator.test(char)) pieces.push('')
    else pieces[pieces.length - 1] += char
  }
  return pieces.map((piece) => piece.trim())
}

const numberOf = (typed: string): number => readNumber(typed.replace(/glm::|std::|\(float\)|<float>\(\)/g, ''))
const written = (numbers: number[]): string => numbers.map((one) => round(one, 9)).join(' ')

/** Arguments as plain numbers. `vec3(2)` stands for three. */
function numbersOf(args: string[]): number[] {
  return args.flatMap((arg) => {
    const inside = /^(?:glm::)?vec3\s*[({](.*)[)}]$/s.exec(arg) ?? /^\{(.*)\}$/s.exec(arg)
    const numbers = inside ? splitOutside(inside[1], /,/).map(numberOf) : [numberOf(arg)]
    return inside && numbers.length === 1 ? [numbers[0], numbers[0], numbers[0]] : numbers
  })
}

/** GLM takes radians, but once took degrees, and courses still have both. */
function glmDegrees(typed: string): number {
  const angle = numberOf(typed)
  if (Math.abs(angle) > 2 * Math.PI + 0.01 && !/radians|pi/i.test(typed)) throw complain('glmAngle', typed)
  return (angle * 180) / Math.PI
}

function transformOf(name: string, args: string[]): string | undefined {
  const plain = name.replace(/^(glm::|gl)/, '').toLowerCase()
  if (/^(t|translate[fd]?)$/.test(plain)) return `translate ${written(numbersOf(args))}`
  if (/^(s|scale[fd]?)$/.test(plain)) return `scale ${written(numbersOf(args))}`
  const rotation = /^(?:r|rotate[fd]?)_?([xyz])?$/.exec(plain)
  if (!rotation) return /^(shear|reflect|matrix)$/.test(plain) ? `${plain} ${args.join(' ')}` : undefined
  const [angle, ...rest] = args
  const isRadians = name.startsWith('glm::') || /π|pi/i.test(angle)
  const axis = rotation[1] ?? (/^[xyz]$/.test(`${rest}`) ? rest[0] : written(numbersOf(rest)))
  return `rotate ${written([isRadians ? glmDegrees(angle) : numberOf(angle)])}${axis && ` about ${axis}`}`
}

function matrixOf(args: string[]): Product {
  const numbers = args.filter(Boolean).map(numberOf)
  if (numbers.length === 0 || `${numbers}` === '1') return []
  if (numbers.length !== 16) throw complain('unknownCall', `mat4(${args.join(', ')})`)
  // GLM lists a matrix column by column.
  return [`matrix ${written(numbers.map((_, at) => numbers[4 * (at % 4) + (at >> 2)]))}`]
}

function productOf(source: string, variables: Map<string, Product>): Product {
  const factors = splitOutside(source.replace(/\)\s*(?=[TSR](_?[xyz])?\s*\()/g, ') * '), TIMES)
  const product = factors.flatMap((factor) => {
    // A matrix that the code has not made is taken to be the identity.
    if (/^[a-z_]\w*$/i.test(factor)) return variables.get(factor) ?? []
    const [, name, inside] = /^([\w:]*)\s*\((.*)\)$/s.exec(factor) ?? []
    if (name === '') return productOf(inside, variables)
    const args = splitOutside(inside ?? '', inside?.includes(';') ? /;/ : /,/)
    if (/^(glm::)?mat4$/.test(name)) return matrixOf(args)
    // glm::translate(m, v) is m · T(v).
    const multiplies =
      name?.startsWith('glm::') && args.length > (name === 'glm::rotate' ? 2 : 1) && /^[a-z_]/i.test(args[0])
    const transform = name && transformOf(name, multiplies ? args.slice(1) : args)
    if (!transform) throw complain('unknownCall', factor)
    return [...(multiplies ? productOf(args[0], variables) : []), transform]
  })
  if (product.length > LONGEST) throw complain('unknownCall', source)
  return product
}

/** `mat4 m(1)`, `mat4 m` and `auto m = …` as assignments. */
function asAssignment(line: string): string {
  const [, name, rest] = /^(?:const\s+)?(?:(?:glm::)?mat4|auto)\s+(\w+)\s*(.*)$/s.exec(line) ?? []
  return !name ? line : rest.startsWith('=') ? `${name} ${rest}` : `${name} = mat4${rest || '()'}`
}

/** The product that the code's last statement leaves. OpenGL's calls each multiply the current matrix on the right. */
function runCode(source: string): Product {
  const variables = new Map<string, Product>()
  let current: Product = []
  for (const line of splitOutside(
    source.replace(/\/\/.*|\/\*[^]*?\*\//g, '').replace(/([*=])\s*\n|\n\s*(?=\*)/g, '$1'),
    /[;\n]/,
  )) {
    const statement = asAssignment(line)
    const [, name, sign, value] = /^(\w+)\s*(\*?=)(.*)$/s.exec(statement) ?? []
    if (!statement || WITHOUT_EFFECT.test(statement)) continue
    if (/^glLoadIdentity\b/.test(statement)) current = []
    else if (!name) current = [...current, ...productOf(statement, variables)]
    else variables.set(name, (current = productOf(sign === '=' ? value : `${name} * ${value}`, variables)))
  }
  return current
}

/** A list in the order in which its transforms act. What is written that way already is left as it is. */
export function asList(source: string): string {
  if (CODE.test(source)) return runCode(source).toReversed().join('; ')
  const isProduct = (piece: string): boolean =>
    SYMBOL.test(piece) ||
    (splitOutside(piece, TIMES).length > 1 && /\)\s*[*·×∘]\s*(?!sqrt|sin|cos|pi)[a-z]/i.test(piece))
  const pieces = splitOutside(source.replace(/([*·×∘])\s*\n/g, '$1').replace(/\bthen\b/gi, ';'), /[;\n]/)
  if (!pieces.some(isProduct)) return source
  return pieces.flatMap((piece) => (isProduct(piece) ? runCode(piece).toReversed() : [piece])).join('; ')
}
