import { rolesFor, type Role } from './roles'
import { isUsed as isUsedIn, type Unit } from '../translating/translate'
import { bare, roleByName, startByName } from './byName'
import { attributesByUse, lightsByUse, matricesByUse, settle, spacesByUse, type Draft } from './byUse'
import { findEarlierPass } from './earlierPass'
import { kernelPoint, valuesByUse } from './hostValues'
import { follow, type Flow } from './flow'
import type { Input } from './inputs'
import { placeShadows, shareImages } from './samplers'
import { standardRole, type Binding, type Choices } from './standard'

/** Names that mean one thing wherever they occur. */
const BUILT_IN = /^(gl_|i(Resolution|Time|Mouse|Frame)|(vertex|position|normal|color|texCoord|uv)$)/

const chosenFor = (input: Input, key: string, { bindings }: Choices): Role | undefined =>
  rolesFor(input).find((role) => role === bindings[key])

function firstBinding(input: Input, choices: Choices): Binding {
  const chosen = chosenFor(input, input.path, choices)
  const standard = standardRole(input)
  const named = roleByName(input)
  if (chosen) return { ...input, role: chosen, basis: 'chosen' }
  if (standard) return { ...input, role: standard, basis: 'name' }
  const isOwn = (input.isOwn || choices.valued.includes(input.path)) && rolesFor(input).includes('own')
  if (isOwn && !(named && (input.isAttribute || input.type.startsWith('mat'))))
    return {
      ...input,
      role: 'own',
      basis: input.initial.length > 0 || input.range || choices.valued.includes(input.path) ? 'own' : 'none',
    }
  const isBuiltIn = BUILT_IN.test(input.path) && (input.isAttribute || /^(gl_|i[A-Z])/.test(input.path))
  if (named)
    return {
      ...input,
      role: named,
      basis: isBuiltIn ? 'name' : named === 'one' && input.type === 'samplerCube' ? 'doubt' : 'guess',
    }
  return {
    ...input,
    role: input.type === 'sampler2D' ? 'otherTexture' : input.type.startsWith('mat') ? 'identity' : 'own',
    basis: 'none',
  }
}

/** A position that no matrix moves, in a shader that works on an image, is a corner of the whole picture. */
function findScreen(draft: Draft, flow: Flow, units: Unit[]): void {
  const used = [...draft.values()].filter(({ isUsed }) => isUsed)
  const position = used.find(({ role }) => role === 'position')
  const moves = ({ type, keys }: Binding): boolean => type === 'mat4' && isUsedIn(units[0], `${keys[0]}`)
  if (!position || units.length > 2 || used.some((one) => one.role === 'normal' || moves(one))) return
  const hasImage = used.some(({ type }) => type === 'sampler2D')
  const hasPixel = units[1].counts.has('gl_FragCoord')
  // UPC's first exercises draw a model with no matrix.
  const isOnImage = position.path === 'vertex' ? hasImage && hasPixel : hasImage || hasPixel
  const isDrawn = flow.position.some(({ source }) => source === position.path)
  // Matrices that the shader builds for itself leave no trace, but the word shows.
  if (isDrawn && !units[0].counts.has('mat4') && (position.type === 'vec2' || isOnImage))
    settle(Object.assign(position, { isFixed: false }), 'screenCorner', 'guess')
}

/** With an array for each kind of light, a host fills few of them, and a shader may pick only one kind. */
function dimSpareLights(bindings: Binding[], units: Unit[]): void {
  const lights = bindings.filter(({ role, holder, name, path }) => holder && name !== path && role === 'lightDiffuse')
  const arrays = new Set(lights.filter(({ isUsed }) => isUsed).map(({ keys }) => keys[0]))
  if (arrays.size < 2) return
  const [first] = units.flatMap(({ tokens: { all } }) =>
    all.filter(({ text }, at) => arrays.has(text) && all[at - 2]?.text === 'if').map(({ text }) => text),
  )
  const picksOne = units.some(({ tokens: { all } }) =>
    all.some(({ text }, at) => arrays.has(text) && all[at - 3]?.text === 'else' && all[at - 2].text === 'if'),
  )
  for (const one of bindings)
    if (arrays.has(one.keys[0]) && (one.keys[1] !== 0 || (picksOne && one.keys[0] !== first))) one.isLit = false
}

/** Gives each input a role, from the reader's choices, its name, its type and its use. */
export function bind(units: Unit[], inputs: Input[], choices: Choices): Binding[] {
  const draft: Draft = new Map()
  for (const input of inputs) if (!draft.has(input.path)) draft.set(input.path, firstBinding(input, choices))
  const all = [...draft.values()]
  // Shaders written for this figure's own names get just what those mean, even if they use them wrongly.
  const isForeign = all.some(
    ({ basis, isUsed, isAttribute, type }) =>
      isUsed && !isAttribute && (basis === 'guess' ? type !== 'sampler2D' : basis === 'none' && type.startsWith('mat')),
  )
  for (const one of all) one.isFixed = one.basis === 'name' && !isForeign && !one.path.startsWith('gl_Light')

  // Beside a material's own colours, a bare `ambient` is the light's.
  const isMaterial = ({ path, holder }: Binding): boolean => /mat|(^|\.)k/i.test(path) || holder !== ''
  for (const one of all)
    if (
      /^mat[ADS]\w+[ter]$/.test(one.role) &&
      !isMaterial(one) &&
      /amb|diff|spec/.test(bare(one.path)) &&
      all.some((other) => other.role === one.role && isMaterial(other))
    )
      settle(one, one.role.replace('mat', 'light') as Role, 'guess')

  const flow = follow(units, inputs)
  for (const refine of [attributesByUse, matricesByUse, lightsByUse, spacesByUse]) refine(draft, flow)
  placeShadows(draft, flow, units)
  const starts = valuesByUse(draft, units)
  findScreen(draft, flow, units)
  shareImages(draft, flow, units, choices)
  findEarlierPass(draft, units, choices)
  // Sprites pack their texture coordinates into the position's z and w.
  for (const one of all)
    if (/^(position|screenCorner)$/.test(one.role) && units[0].tokens.toString().includes(`${one.path}.zw`))
      settle(Object.assign(one, { isFixed: false }), 'spriteCorner', 'guess')

  const countOf = (path: string): number => inputs.filter((one) => one.path === path).length
  const bindings = inputs.map((input): Binding => {
    const chosen = chosenFor(input, input.name, choices)
    const { role, basis, isAdded } = draft.get(input.path)!
    if (chosen) return { ...input, role: chosen, basis: 'chosen' }
    if (input.name !== input.path && choices.valued.includes(input.name) && rolesFor(input).includes('own'))
      return { ...input, role: 'own', basis: 'own' }
    if (role !== 'own' || input.initial.length > 0 || input.range) return { ...input, role, basis, isAdded }
    const isAngle = /cutoff|angle/i.test(input.path) && flow.lastArguments.get('radians')?.has(input.path)
    const isWeight = input.name !== input.path && input.type === 'float' && /^(weight|kernel)/.test(bare(input.path))
    const byName = isWeight ? [1 / countOf(input.path)] : isAngle ? [20] : startByName(input)
    const start = starts.get(input.path) ?? (isForeign || input.holder ? byName : undefined)
    // As in GL, an attribute without data is zero.
    return {
      ...input,
      role,
      initial: start ?? (input.isAttribute ? [0, 0, 0, 1] : []),
      basis: start && input.holder && basis === 'none' ? 'guess' : basis,
    }
  })
  for (const one of bindings)
    if (one.role === 'sampleKernel') one.initial = kernelPoint(Number(one.keys.at(-1)) || 0, countOf(one.path))
  dimSpareLights(bindings, units)
  return bindings
}
