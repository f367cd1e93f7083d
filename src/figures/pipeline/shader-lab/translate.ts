import { ADJUSTABLE, attributeFor, SUPPLIED, suppliedName } from './inputs'
import { readShader, type Global } from './readShader'
import { Tokens } from './Tokens'

export type Stage = 'vertex' | 'fragment'

/** Something that WebGL2 or this figure cannot give a shader. */
export interface Obstacle {
  stage: Stage
  line: number
  name: string
  reason: 'feature' | 'attribute' | 'uniform' | 'type' | 'output'
}

export interface Uniform {
  name: string
  type: string
  /** The numbers of its initialiser, and the range in a comment such as `// [0, 8]`. */
  initial: number[]
  range?: number[]
}

const NOT_IN_ES =
  /^(noperspective|double|d(vec|mat)\w+|[iu]?sampler(1D\w*|2DRect\w*|Buffer|2DMS\w*)|subroutine|E(mitVertex|ndPrimitive)|noise[1-4]|ftransform|texture(Gather|QueryLod)|gl_(?!(Position|PointSize|VertexID|InstanceID|Frag(Coord|Depth|Color)|FrontFacing|PointCoord|DepthRange|Max\w+)$)\w+)$/

const has = ({ qualifiers }: Global, ...words: string[]): boolean => words.some((word) => qualifiers.includes(word))

/** Takes out initialisers, which GLSL ES forbids, and gives each uniform a line of its own, where the stage looks for it. */
function rewriteUniforms(tokens: Tokens, uniforms: Global[]): Uniform[] {
  return uniforms.map(({ name, type, nameAt, initial, statement, qualifiers }) => {
    const { line } = tokens.all[nameAt]
    const words = initial ? tokens.all.slice(initial.from, initial.to).map(({ text }) => text) : []
    if (initial) tokens.erase(initial.from - 1, initial.to)
    const first = tokens.all[statement.from]
    const before = tokens.all[nameAt - 1]
    if (before.text === ',') before.output = `;\n#line ${line}\n${qualifiers.join(' ')} ${type} `
    else if (!first.lead.includes('\n')) first.output = `\n#line ${first.line}\n${first.output}`

    const numbers = words
      .join('')
      .replace(/^[iu]?vec\d/, '')
      .replace('true', '1')
      .replace('false', '0')
      .split(/[(),]/)
      .filter(Boolean)
    const values = numbers.map((number) => Number(number.replace(/[fu]$/i, '')))
    const range = /^[ \t]*\/\/[^\n[]*\[\s*(-?[\d.]+)\s*,\s*(-?[\d.]+)\s*\]/
      .exec(tokens.all[statement.to]?.lead ?? '')
      ?.slice(1)
      .map(Number)
    return {
      name,
      type,
      initial: values.every(Number.isFinite) ? values : [],
      range: range && range[0] < range[1] ? range : undefined,
    }
  })
}

/** GLSL ES starts a global only from constants, so any other value is assigned as main() begins. */
function deferGlobals(tokens: Tokens, globals: Global[], mainAt: number): void {
  const variables = new Set(globals.filter((one) => !has(one, 'const')).map(({ name }) => name))
  for (const { name, nameAt, initial, statement, qualifiers, type } of globals) {
    const isAlone = globals.filter((other) => other.statement === statement).length === 1
    if (!initial || qualifiers.length > 0 || !isAlone || nameAt > mainAt || type.endsWith('[]')) continue
    if (!tokens.all.slice(initial.from, initial.to).some(({ text }) => variables.has(text))) continue
    tokens.all[nameAt].output += `; void start${nameAt}() { ${name}`
    tokens.all[statement.to - 1].output += ' }'
    tokens.all[mainAt].output += ` start${nameAt}();`
  }
}

function obstacleFor(global: Global, stage: Stage): Obstacle['reason'] | undefined {
  const { name, type } = global
  if (type === 'block') return 'feature'
  if (has(global, 'uniform')) {
    const types = SUPPLIED.get(suppliedName(name))
    if (types) return types.includes(type) ? undefined : 'type'
    return ADJUSTABLE.test(type) || type === 'sampler2D' ? undefined : 'uniform'
  }
  if (stage === 'vertex' && has(global, 'in', 'attribute'))
    return attributeFor(name) && /^vec\d$/.test(type) ? undefined : 'attribute'
  return stage === 'fragment' && has(global, 'out') && !/^vec[34]$/.test(type) ? 'output' : undefined
}

/** A course's shader as GLSL ES 3.00 without the #version line. The compiler's line numbers are those of the source. */
export function translate(source: string, stage: Stage) {
  const tokens = new Tokens(source.replace(/^\uFEFF/, '').replace(/\u00a0/g, ' '))
  const isDesktop = !tokens.all.some(({ text }) => /^#\s*version\s+300\s+es\b/.test(text))
  const renamed = new Map(
    Object.entries({
      texture2D: 'texture',
      attribute: 'in',
      varying: stage === 'vertex' ? 'out' : 'in',
      gl_FragColor: 'legacyColor',
    }),
  )
  const obstacles: Obstacle[] = []
  for (const token of tokens.all) {
    const { text, line } = token
    if (isDesktop) token.output = renamed.get(text) ?? text
    if (/^#\s*(version|extension)\b/.test(text)) token.output = ''
    const name = /^#\s*include\b/.test(text) ? '#include' : text
    if ((name === '#include' || NOT_IN_ES.test(name)) && !obstacles.some((one) => one.name === name))
      obstacles.push({ stage, line, name, reason: 'feature' })
  }

  const { globals, mainAt, isWhole } = readShader(tokens, isDesktop)
  const usesLegacyColor = isDesktop && tokens.all.some(({ text }) => text === 'gl_FragColor')
  const outputs = globals.filter((global) => has(global, 'out'))
  for (const global of globals) {
    const { name, nameAt } = global
    const isUsed = global.type === 'block' || tokens.all.filter(({ text }) => text === name).length > 1
    const reason = stage === 'fragment' && outputs.indexOf(global) > 0 ? 'output' : obstacleFor(global, stage)
    const { line } = tokens.all[nameAt]
    if (reason && isUsed && !obstacles.some((one) => one.line === line)) obstacles.push({ stage, line, name, reason })
  }
  if (
    stage === 'fragment' &&
    isWhole &&
    !usesLegacyColor &&
    !outputs.some(({ name }) => tokens.all.filter(({ text }) => text === name).length > 1)
  )
    obstacles.push({ stage, line: tokens.all[mainAt ?? 0].line, name: 'main', reason: 'output' })

  const uniforms = rewriteUniforms(
    tokens,
    globals.filter((global) => has(global, 'uniform') && !obstacleFor(global, stage)),
  )
  if (isDesktop && mainAt !== undefined) deferGlobals(tokens, globals, mainAt)
  const preamble = isDesktop
    ? `precision highp float;\nprecision highp int;\n${usesLegacyColor ? 'out vec4 legacyColor;\n' : ''}`
    : ''
  const inputs = globals.filter((global) => has(global, 'in', stage === 'vertex' ? 'attribute' : 'varying'))
  return {
    // three would put its own light counts in place of names such as NUM_POINT_LIGHTS.
    code: `${preamble}#line 1\n${tokens}`.replace(/\bNUM_(?=\w+_(LIGHT|PLANE))/g, 'Num_'),
    obstacles,
    uniforms,
    inputs: inputs.map(({ name, nameAt }) => ({ name, line: tokens.all[nameAt].line })),
  }
}

export type Translation = ReturnType<typeof translate>
