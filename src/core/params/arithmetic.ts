import { message } from '../../i18n/phrases'
import { Unreadable } from './Unreadable'

const FUNCTIONS: Record<string, ((x: number) => number) | undefined> = {
  ...{ '√': Math.sqrt, sqrt: Math.sqrt, exp: Math.exp, ln: Math.log, log2: Math.log2, log10: Math.log10 },
  ...{ sin: Math.sin, cos: Math.cos, tan: Math.tan, radians: (x: number) => (x * Math.PI) / 180 },
}
const TAKES_ANGLE = /^(sin|cos|tan)$/
const SPELLINGS: Record<string, string | undefined> = {
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  '**': '^',
  pi: 'π',
  m_pi: 'π',
}
const TOKEN =
  /0x[\da-f]+|(?:\d+[.,]?\d*|[.,]\d+)(?:e[+-]?\d+)?f?|m_pi|pi|sqrt|exp|ln|log2|log10|sin|cos|tan|radians|\*\*|\S/g
const LONGEST = 200

const isNumeral = (token = ''): boolean => /\d/.test(token) && !FUNCTIONS[token]

/** Works out `6π`, `2*sqrt(2)`, `2√2`, `(1+√5)/2` or `cos(30°)`. `readNumeral` reads each plain number. */
export function calculate(typed: string, readNumeral: (numeral: string) => number): number {
  if (typed.length > LONGEST) throw new Unreadable()
  const text = typed
    .toLowerCase()
    .replace(/²/g, '^2')
    .replace(/³/g, '^3')
    .replace(/deg\b|º/g, '°')
  const tokens = (text.match(TOKEN) ?? []).map((token) => SPELLINGS[token] ?? token)
  let at = 0
  // Outside a sine or the like, degrees are left as they are, since angles are in degrees here.
  let degree = 1
  const take = (token: string): boolean => tokens[at] === token && ++at > 0

  function atom(): number {
    const token = tokens[at++] ?? ''
    if (isNumeral(token)) return readNumeral(token.replace(/(?<!^0x.*)f$/, ''))
    if (token === 'π') return Math.PI
    if (token === '(') {
      const inside = sum()
      if (take(')')) return inside
    }
    const apply = FUNCTIONS[token]
    if (!apply) throw new Unreadable()
    const outer = degree
    degree = TAKES_ANGLE.test(token) ? Math.PI / 180 : 1
    const argument = angle()
    degree = outer
    return apply(argument)
  }

  const angle = (): number => atom() * (take('°') ? degree : 1)

  function signed(): number {
    if (take('-')) return -signed()
    if (take('+')) return signed()
    const base = angle()
    return take('^') ? base ** signed() : base
  }

  function product(): number {
    let value = signed()
    for (let isDivided = false; ;) {
      const isImplied = tokens[at] === 'π' || tokens[at] === '(' || FUNCTIONS[tokens[at]] !== undefined
      if (isImplied && isDivided) throw new Unreadable(message('ambiguousDivision', { typed }))
      isDivided = take('/')
      if (isDivided) value /= signed()
      else if (isImplied || take('*')) value *= signed()
      else return value
    }
  }

  function sum(): number {
    let value = product()
    while (tokens[at] === '+' || tokens[at] === '-') value += product()
    return value
  }

  const value = sum()
  if (at < tokens.length) throw new Unreadable()
  return value
}
