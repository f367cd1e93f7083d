import { flattenBlocks } from './blocks'
import { CG_MACROS, OLD_MACROS, withBuiltIns } from './builtIns'
import { boundLoops } from './loops'
import { BUILT_INTO_ES, NOT_IN_ES, type Obstacle, type Stage } from './obstacles'
import { preprocess } from './preprocess'
import { readShader, type Reading, type Variable } from './readShader'
import { NEWER_FUNCTIONS, OURS, spelt, speltVariable } from '../binding/spelling'
import { tokenize, Tokens, type Token } from './Tokens'

/** One shader, read and rewritten as far as can be done without the others. */
export interface Unit extends Reading {
  stage: Stage
  /** 0 if it states none. */
  version: number
  tokens: Tokens
  obstacles: Obstacle[]
  hasLoop: boolean
  /** How often each name occurs, apart from members, which start with a dot. */
  counts: Map<string, number>
  /** The statements that run it: they start its globals, and call what was its `main`. */
  run: string
  /** GLSL ES 3.00 whose line numbers are those of the source. */
  readonly code: string
}

export function storageOf({ qualifiers }: Variable, stage: Stage): string | undefined {
  const word = qualifiers.find((one) => /^(uniform|in|out|attribute|varying)$/.test(one))
  return word === 'attribute' ? 'in' : word === 'varying' ? (stage === 'fragment' ? 'in' : 'out') : word
}

export const isUsed = ({ counts }: Unit, name: string): boolean => (counts.get(name) ?? 0) > 1

export const globalsOf = (unit: Unit, storage: string): Variable[] =>
  unit.globals.filter((global) => storageOf(global, unit.stage) === storage)

export const lineOf = ({ tokens }: Unit, { nameAt }: Variable): number => Math.max(1, tokens.all[nameAt].line)

/** Gives each token the spelling that GLSL ES wants. */
function respell(tokens: Token[], stage: Stage): void {
  const isCall = (at: number): boolean => tokens[at + 1]?.text === '('
  const isType = (at: number): boolean => /^(float|int|bool|i?vec\d|mat\d)$/.test(tokens[at]?.text)
  const own = new Set(
    tokens.flatMap(({ text }, at) => (NEWER_FUNCTIONS.test(text) && isCall(at) && isType(at - 1) ? [text] : [])),
  )
  tokens.forEach((token, at) => {
    const { text } = token
    if (text.startsWith('#')) token.output = `\n#line ${token.line}\n${text}\n#line ${token.line}\n`
    // On a desktop GPU all precisions are the same, and two stages must agree on a uniform's.
    else if (/^(medium|low)p$/.test(text)) token.output = 'highp'
    else if (!isCall(at)) token.output = speltVariable(text).replace(/^(\d+)f$/i, '$1.0')
    else token.output = text === 'main' ? `${OURS}${stage}_main` : own.has(text) ? OURS + text : spelt(text)
  })
}

/** GLSL ES starts a global only from constants, so each is assigned in a function. Returns the calls of those. */
function deferGlobals(tokens: Tokens, globals: Variable[], stage: Stage): string {
  const isPlain = ({ qualifiers, statement }: Variable): boolean =>
    statement.to > statement.from && !statement.struct && qualifiers.every((one) => one.endsWith('p'))
  const deferred = globals.filter(isPlain).flatMap(({ name, nameAt, type, size, initial }) => {
    if (!initial || size !== undefined) return []
    const start = `${OURS}${stage}_start${nameAt}()`
    const end = tokens.all[initial.to]
    tokens.all[nameAt].output += `; void ${start} { ${speltVariable(name)}`
    end.output = end.text === ',' ? `; } ${spelt(type)} ` : '; }'
    return `${start}; `
  })
  return deferred.join('')
}

function tokensOf(source: string, stage: Stage, version: number): Token[] {
  const isEs = version === 0 || version === 100 || version === 300
  const macros = [`__VERSION__ ${version || 100}`, ...(isEs ? ['GL_ES 1', 'GL_FRAGMENT_PRECISION_HIGH 1'] : [])]
  for (const [name, body] of Object.entries(CG_MACROS))
    if (version !== 300 && !new RegExp(`(float|vec\\d)\\s+${name}\\b`).test(source)) macros.push(name + body)
  return flattenBlocks(withBuiltIns(preprocess(source, [...macros, ...OLD_MACROS]), stage), stage)
}

/** Reads a shader in any dialect, after any `prelude`. Throws a RangeError if it is too large or too deeply nested. */
export function translate(written: string, stage: Stage, prelude = ''): Unit {
  const source = written
    .replace(/^\uFEFF/, '')
    .replace(/\u00a0/g, ' ')
    .replace(/\r\n?/g, '\n')
  const version = Number(/^[ \t]*#[ \t]*version[ \t]+(\d+)/m.exec(source)?.[1] ?? 0)
  const tokens = new Tokens([...tokenize(prelude, 0), ...tokensOf(source, stage, version)])
  respell(tokens.all, stage)
  const reading = readShader(tokens, version !== 300)

  const counts = new Map<string, number>()
  const declared = new Set([...reading.globals, ...reading.functions].map(({ name }) => name))
  const obstacles: Obstacle[] = []
  tokens.all.forEach(({ text, line, isMember }, at) => {
    const key = tokens.all[at - 1]?.text === '.' ? `.${text}` : isMember ? '' : text
    counts.set(key, (counts.get(key) ?? 0) + 1)
    const isThere =
      declared.has(text) ||
      reading.structs.has(text) ||
      BUILT_INTO_ES.test(text) ||
      (stage === 'geometry' && text.startsWith('E'))
    if (line > 0 && counts.get(text) === 1 && key === text && NOT_IN_ES.test(text) && !isThere)
      obstacles.push({ stage, line, name: text, reason: 'feature' })
  })
  const starts = version === 300 ? '' : deferGlobals(tokens, reading.globals, stage)
  return {
    ...{ ...reading, stage, version, tokens, obstacles, counts },
    hasLoop: boundLoops(tokens.all, stage),
    run: `${starts}${OURS}${stage}_main();`,
    get code() {
      return `#line 1${stage === 'geometry' ? ' 1' : ''}\n${tokens}\n`
    },
  }
}
