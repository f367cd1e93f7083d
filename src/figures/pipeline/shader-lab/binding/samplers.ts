import type { Unit } from '../translating/translate'
import { chainOf, settle, type Draft } from './byUse'
import type { Flow } from './flow'
import type { Choices } from './standard'

const textOf = (units: Unit[]): string => units.flatMap(({ tokens }) => tokens.all.map(({ text }) => text)).join('')

/** From a texel's 0 to 1, to a direction's −1 to 1. */
const UNPACKS = /\*2\.?0?f?\)?-(vec\d\()?1|2\.?0?f?\*[^;]*-(vec\d\()?1|-=?(vec\d\()?0?\.5/

export const unpacksNormals = (units: Unit[]): boolean => UNPACKS.test(textOf(units))

/** The first plain sampler gets the texture, and the others each another image. */
export function shareImages(
  draft: Draft,
  { meetings, lastArguments }: Flow,
  units: Unit[],
  { hasOwnTexture }: Choices,
): void {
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
    const isUnpacked =
      lastArguments.get('normalize')?.has(one.path) && !/noise|iChannel/i.test(one.path) && unpacksNormals(units)
    if ((isUnpacked || meets('dot', /^(lightPos|lightDir|toLight)/)) && !meets('difference', /^position/))
      one.role = 'normalMap'
    one.basis = 'guess'
  }
  if (all.some(({ role }) => role === 'texture')) return
  const plain = samplers.filter(({ role }) => role === 'otherTexture')
  const first =
    plain.find(({ path }) => /diff|albedo|colou?r|base/i.test(path)) ??
    plain[0] ??
    samplers.find(
      ({ role }) =>
        role !== 'shadowMap' &&
        role !== 'brdfMap' &&
        (hasOwnTexture || (samplers.length === 1 && role !== 'normalMap')),
    )
  if (first) Object.assign(first, { role: 'texture', basis: samplers.length === 1 ? 'name' : 'guess' })
}

/** A shader that halves and shifts its light-space point wants clip space, and any other wants the map's 0 to 1. */
export function placeShadows(draft: Draft, flow: Flow, units: Unit[]): void {
  const text = textOf(units)
  const shifts =
    /\.5f?\)?\+(vec\d\()?0?\.5|\.5f?\+0?\.5f?\*|\.5f?\*[\w.]+\+0?\.5|\+1\.?0?\)(\*0?\.5|\/2)|\/2\.?0?\)?\+0?\.5|mat4\(0?\.5/.test(
      text,
    )
  for (const one of draft.values())
    if (one.role === 'lightMatrix' && !shifts && !chainOf(draft, flow).includes(one.path))
      settle(one, 'shadowMatrix', /shadow/i.test(one.path) ? 'guess' : 'doubt')
}
