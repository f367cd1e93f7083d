import { quote } from '../../i18n/format'
import { Problem } from '../../i18n/phrases'
import { readNumber } from './typedValues'

const STRING = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[“”][^“”]*[“”]|‘[^’]*’/
const COMMENT = /\/\/.*|\/\*[^]*?\*\//
const BARE = /(?:[^\s"'“”‘{}[\]:,/]|\/(?![/*])| +(?=[^\s"'“”‘{}[\]:,/]|\/ ))+/
const TOKEN = new RegExp(
  [COMMENT, STRING, /[{}[\]:,]/, /(?=\S)/.source + BARE.source, /\S/].map((one) => RegExp(one).source).join('|'),
  'g',
)

function asJson(token: string, next = ''): string {
  if (token === ',') return /^[\]}]$/.test(next) ? '' : token
  if (/^(["{}[\]:]|(true|false|null)$)/.test(token)) return token
  if (/^['“”‘]./s.test(token)) return JSON.stringify(token.slice(1, -1).replace(/\\'/g, "'"))
  if (next === ':') return JSON.stringify(token)
  try {
    return `${readNumber(token.replace(/\bMath\./g, ''))}`
  } catch (cause) {
    throw new Problem('notData', { found: quote(token) }, { cause })
  }
}

/**
 * Reads JSON as people type it and as JavaScript prints it: with bare keys, any quotes, trailing commas, comments and
 * arithmetic. It is rewritten as strict JSON, and never run.
 */
export function parseLooseJson(typed: string): unknown {
  try {
    return JSON.parse(typed)
  } catch {
    const tokens = (typed.trim().replace(/;$/, '').match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token))
    return JSON.parse(tokens.map((token, at) => asJson(token, tokens[at + 1])).join(' '))
  }
}
