import { rolesFor, type Role } from '../roles'
import type { Unit } from '../translate'
import { bare, roleByName, standardRole, startByName } from './byName'
import { attributesByUse, chainOf, lightsByUse, matricesByUse, settle, spacesByUse, type Draft } from './byUse'
import { follow, type Flow } from './flow'
import type { Input } from './inputs'

export interface Binding extends Input {
  role: Role
  /**
   * Why it has that role: its standard `name`; `chosen` in `bindings`; `own`, by an initialiser or a given value; a
   * `guess`; a guess in `doubt`; or `none`, since nothing was found.
   */
  basis: 'name' | 'chosen' | 'own' | 'guess' | 'doubt' | 'none'
  /** No use can change its role. */
  isFixed?: boolean
}

export interface Choices {
  bindings: Record<string, Role>
  /** The names that `uniforms` gives a value. */
  valued: string[]
  hasOwnTexture: boolean
}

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

/** The first plain sampler gets the texture, and the others each another image. */
function shareImages(draft: Draft, { meetings }: Flow, { hasOwnTexture }: Choices): void {
  const all = [...draft.values()]
  const samplers = all.filter(({ type, isUsed, basis }) => type === 'sampler2D' && isUsed && basis !== 'chosen')
  const hasLightMatrix = all.some(({ role, isUsed }) => isUsed && /^(light\w*|shadow)Matrix$/.test(role))
  for (const one of samplers) {
    if (hasLightMatrix && /depth/i.test(one.path)) one.role = 'shadowMap'
    if (one.role === 'shadowMap' && !hasLightMatrix) one.role = 'otherTexture'
    const meets = (by: string, roles: RegExp): boolean =>
      meetings.some(
        (met) => met.by === by && met.one.source === one.path && roles.test(draft.get(met.other.source!)?.role ?? ''),
      )
    if (meets('dot', /^(lightPos|lightDir|toLight)/) && !meets('difference', /^position/)) one.role = 'normalMap'
    one.basis = 'guess'
  }
  if (all.some(({ role }) => role === 'texture')) return
  const plain = samplers.filter(({ role }) => role === 'otherTexture')
  const first =
    plain.find(({ path }) => /diff|albedo|colou?r|base/i.test(path)) ??
    plain[0] ??
    samplers.find(
      ({ role }) => role !== 'shadowMap' && (hasOwnTexture || (samplers.length === 1 && role !== 'normalMap')),
    )
  if (first) Object.assign(first, { role: 'texture', basis: samplers.length === 1 ? 'name' : 'guess' })
}

/** A shader that halves and shifts its light-space point wants clip space, and any other wants the map's 0 to 1. */
function placeShadows(draft: Draft, flow: Flow, units: Unit[]): void {
  const text = units.map(({ tokens }) => tokens.all.map((token) => token.text).join('')).join('')
  const shifts =
    /\.5f?\)?\+(vec\d\()?0?\.5|\.5f?\+0?\.5f?\*|\.5f?\*[\w.]+\+0?\.5|\+1\.?0?\)(\*0?\.5|\/2)|\/2\.?0?\)?\+0?\.5|mat4\(0?\.5/.test(
      text,
    )
  for (const one of draft.values())
    if (one.role === 'lightMatrix' && !shifts && !chainOf(draft, flow).includes(one.path))
      settle(one, 'shadowMatrix', /shadow/i.test(one.path) ? 'guess' : 'doubt')
}

/** A position that no matrix moves, in a shader that works on an image, is a corner of the whole picture. */
function findScreen(draft: Draft, flow: Flow, units: Unit[]): void {
  const used = [...draft.values()].filter(({ isUsed }) => isUsed)
  const position = used.find(({ role }) => role === 'position')
  if (!position || units.length > 2 || used.some(({ role, type }) => role === 'normal' || type === 'mat4')) return
  const isOnImage =
    position.path !== 'vertex' && used.some(({ role, type }) => role === 'viewport' || type === 'sampler2D')
  const isDrawn = flow.position.some(({ source }) => source === position.path)
  // Matrices that the shader builds for itself leave no trace, but the word shows.
  if (isDrawn && !units[0].counts.has('mat4') && (position.type === 'vec2' || isOnImage))
    settle(Object.assign(position, { isFixed: false }), 'screenCorner', 'guess')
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
  findScreen(draft, flow, units)
  shareImages(draft, flow, choices)
  // Sprites pack their texture coordinates into the position's z and w, which no model here does.
  for (const one of all)
    if (one.role === 'position' && units[0].tokens.toString().includes(`${one.path}.zw`))
      settle(one, 'position', 'doubt')

  return inputs.map((input): Binding => {
    const chosen = chosenFor(input, input.name, choices)
    const { role, basis } = draft.get(input.path)!
    if (chosen) return { ...input, role: chosen, basis: 'chosen' }
    if (input.name !== input.path && choices.valued.includes(input.name) && rolesFor(input).includes('own'))
      return { ...input, role: 'own', basis: 'own' }
    if (role !== 'own' || input.initial.length > 0 || input.range) return { ...input, role, basis }
    const isAngle = /cutoff|angle/i.test(input.path) && flow.lastArguments.get('radians')?.has(input.path)
    const start = isForeign || input.holder ? (isAngle ? [20] : startByName(input)) : undefined
    // As in GL, an attribute without data is zero.
    return {
      ...input,
      role,
      initial: start ?? (input.isAttribute ? [0, 0, 0, 1] : []),
      basis: start && input.holder && basis === 'none' ? 'guess' : basis,
    }
  })
}
