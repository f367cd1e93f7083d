// Makes up for what a course's driver or viewer lets pass, and WebGL does not.
import { BASIC_CODE } from '../basicCode'
import { OURS } from '../binding/spelling'
import type { Sources } from '../link'
import { params } from '../params'
import type { Note, Stage } from './obstacles'
import type { Variable } from './readShader'
import { globalsOf, isUsed, type Unit } from './translate'
import { liveNames, partsIn, rootOf } from './values'

/** Translates a stage again, after some declarations. */
type Reread = (stage: Stage, prelude: string) => Unit

const STANDARD_TYPES: [RegExp, string][] = [
  [/^(model|view|projection|modelView|modelViewProjection)Matrix(Inverse)?$/, 'mat4'],
  [/^normalMatrix$/, 'mat3'],
  [/^((light|mat)(Ambient|Diffuse|Specular)|lightPosition)$/, 'vec4'],
  [/^(boundingBoxM(in|ax)|cameraPosition)$/, 'vec3'],
  [/^(viewport|mousePosition|u_resolution|u_mouse)$/, 'vec2'],
  [/^(time|u_time|matShininess)$/, 'float'],
]

/** Every name that follows a type, or a comma in a declaration. */
function declaredIn({ tokens: { all }, structs }: Unit): Set<string> {
  const declared = new Set<string>()
  let depth = 0
  all.forEach(({ text }, at) => {
    const before = all[at - 1]?.text ?? ''
    depth += Number(text === '(') - Number(text === ')')
    const followsType = /^(void|bool|u?int|float|[biu]?vec\d|mat[\dx]+|\w?sampler\w+|struct|\]|\})$/.test(before)
    if (followsType || structs.has(before) || (before === ',' && depth === 0)) declared.add(text)
  })
  return declared
}

/** Standard uniforms that a stage uses and does not declare, each with its type. */
function undeclaredIn(unit: Unit): string[][] {
  const declared = declaredIn(unit)
  return [...unit.counts.keys()].flatMap((name) => {
    const type = STANDARD_TYPES.find(([pattern]) => pattern.test(name))?.[1]
    return type && unit.isWhole && !declared.has(name) ? [[type, name]] : []
  })
}

const sentAs = (sender: Unit, { name }: Variable): Variable | undefined =>
  globalsOf(sender, 'out').find((one) => one.name === name)

/** Texture coordinates and colours are in no space, so the model's own can stand in for them. */
function standInFor({ name, type, size }: Variable): string | undefined {
  if (size !== undefined || name.startsWith('gl_')) return undefined
  if (type === 'vec2' && /uv|tex|^v?st$/i.test(name)) return 'TexCoord'
  return /^vec[34]$/.test(type) && /colou?r/i.test(name) ? 'Color' : undefined
}

/** Whether a local variable of the same name hides an input wherever the name is used. */
function isHidden({ tokens: { all } }: Unit, { name, nameAt, type }: Variable): boolean {
  const [first, ...later] = all.flatMap(({ text }, at) => (text === name && at > nameAt ? at : []))
  if (all[first - 1]?.text !== type) return false
  const from = all.findIndex(({ text }, at) => at > first && text === ';')
  let to = from
  for (let depth = 0; depth >= 0 && ++to < all.length;)
    depth += Number(all[to].text === '{') - Number(all[to].text === '}')
  return later.every((at) => at > from && at < to)
}

/** Turns an input into a plain variable. */
function detach({ tokens }: Unit, global: Variable, inputs: Variable[]): void {
  const { statement, qualifiers } = global
  if (inputs.some((other) => other !== global && other.statement === statement)) return
  for (const token of tokens.all.slice(statement.from, global.nameAt))
    if (qualifiers.includes(token.text)) token.output = ''
  global.qualifiers = []
}

/** A desktop GPU hands on exactly a value that all corners share. Others round it, and `==` then speckles. */
function loosenComparisons(fragment: Unit): void {
  const { all } = fragment.tokens
  const blended = globalsOf(fragment, 'in')
    .filter(({ type, size }) => /^(float|vec\d)$/.test(type) && size === undefined)
    .map(({ name }) => name)
  for (const { op, args } of partsIn([fragment])) {
    if (op !== '==' && op !== '!=') continue
    if (!args.some((side) => blended.includes(rootOf(side)) && /^(float|vec\d)$/.test(side.type ?? ''))) continue
    const [left, right] = args
    all[left.from].output = `(${OURS}gap(${all[left.from].output}`
    all[left.to].output = ','
    all[right.to - 1].output += `) ${op === '==' ? '<' : '>='} 1e-6)`
  }
}

/** A shader may call a variable `distance` or `length`, but not before these are declared. */
const GAP = ['float', 'vec2', 'vec3', 'vec4']
  .map(
    (type) =>
      `highp float ${OURS}gap(highp ${type} ${OURS}a, highp ${type} ${OURS}b) { return distance(${OURS}a, ${OURS}b); }`,
  )
  .join(' ')

const STAND_IN = `${OURS}standIn`

/** The stages in order, mended, and what the reader must be told of that. */
export function mend(written: Unit[], sources: Sources, reread: Reread): { units: Unit[]; notes: Note[] } {
  const notes: Note[] = []
  const [sender, fragment] = written.slice(-2)
  if (BASIC_CODE.includes(sources.fragment) && BASIC_CODE.includes(sources.vertex)) return { units: written, notes }
  const preludes = { vertex: '', geometry: '', fragment: '' }
  const statements = { ...preludes }

  for (const unit of written)
    for (const [type, name] of undeclaredIn(unit)) {
      const elsewhere = written.flatMap((one) => globalsOf(one, 'uniform')).find((one) => one.name === name)
      preludes[unit.stage] += `uniform ${elsewhere?.type ?? type} ${name}; `
      notes.push({ kind: 'undeclared', name })
    }

  const live = liveNames(fragment)
  const inputs = globalsOf(fragment, 'in')
  for (const input of inputs) if (isHidden(fragment, input)) live.delete(input.name)
  const isWhole = fragment.isWhole && sender.isWhole
  // An output that nothing takes is more likely misspelt, which the linker should say.
  const hasSpare = ({ type }: Variable): boolean =>
    sources.vertex !== params.vertexShader.default &&
    globalsOf(sender, 'out').some((one) => one.type === type && !inputs.some(({ name }) => name === one.name))
  for (const input of inputs.filter(({ name }) => isWhole && live.has(name))) {
    const { name, type } = input
    const meaning = standInFor(input)
    if (sentAs(sender, input)) {
      if (!isUsed(sender, name)) notes.push({ kind: 'unwritten', name })
    } else if (meaning && sender.stage === 'vertex' && !sender.counts.has(name) && !hasSpare(input)) {
      const attribute = `model${meaning}${notes.length || ''}`
      preludes.vertex += `in ${type} ${attribute}; out ${type} ${name}; `
      statements.vertex += `${name} = ${attribute}; `
      notes.push({ kind: 'unsent', name })
    }
  }

  const writesDepth = fragment.counts.has('gl_FragDepth')
  const isIdle = fragment.functions.length > 0 && fragment.functions.every(({ body }) => body.length === 0)
  const isForLight = written[0].globals.some(
    ({ name, type }) => type === 'mat4' && /light\w*(mat|space)|shadow|depth/i.test(name),
  )
  if (globalsOf(fragment, 'out').length === 0 && (writesDepth || (isIdle && isForLight))) {
    preludes.fragment += `out float ${OURS}depth; `
    statements.fragment += `${OURS}depth = ${writesDepth ? 'gl_FragDepth' : 'gl_FragCoord.z'}; `
    notes.push({ kind: 'depthOnly', name: '' })
  }
  const compares = inputs.length > 0 && (fragment.counts.has('==') || fragment.counts.has('!='))
  if (compares) preludes.fragment += GAP

  const units = written.map((unit) => {
    const { stage } = unit
    if (!preludes[stage]) return unit
    if (!statements[stage]) return reread(stage, preludes[stage])
    const mended = reread(stage, `${preludes[stage]} void ${STAND_IN}() { ${statements[stage]} }`)
    mended.run += ` ${STAND_IN}();`
    return mended
  })
  const last = units.at(-1)!
  const taken = globalsOf(last, 'in')
  for (const input of taken) if (isWhole && !live.has(input.name) && !sentAs(sender, input)) detach(last, input, taken)
  if (compares) loosenComparisons(last)
  return { units, notes }
}
