// Finds the samplers that a host would have filled by drawing its scene first.
import type { Unit } from '../translating/translate'
import { isLookup, liveNames, partsIn, rootOf, sourcesIn, wordsIn } from '../translating/values'
import { bare } from './byName'
import type { Draft } from './byUse'
import type { Role } from './roles'
import { unpacksNormals } from './samplers'
import type { Binding, Choices } from './standard'

const RENDERED = /screen|scene|render|frame|fbo|hdr|buffer|accum|opaque|ssaoinput/
const LIGHT_PLACE = /^(lightPosition|lightDirection|toLight)(World)?$/

/** The samplers whose coordinates come from the fragment's place in the window. */
function readAtPixel(fragment: Unit): Set<string> {
  const sourcesOf = sourcesIn([fragment])
  const lookups = partsIn([fragment]).filter((value) => isLookup(value) && value.args.length > 1)
  return new Set(
    lookups
      .slice(0, 100)
      .flatMap(({ args }) => (sourcesOf(wordsIn(args[1])).has('gl_FragCoord') ? rootOf(args[0]) : [])),
  )
}

export function findEarlierPass(draft: Draft, units: Unit[], { hasOwnTexture }: Choices): void {
  const fragment = units.at(-1)!
  const live = liveNames(fragment)
  const used = [...draft.values()].filter(({ isUsed }) => isUsed)
  const uses = (roles: RegExp): boolean => used.some(({ role, keys }) => roles.test(role) && live.has(`${keys[0]}`))
  const isScreen = used.some(({ role }) => role === 'screenCorner')
  const atPixel = readAtPixel(fragment)
  const samplers = used.filter(
    ({ type, basis, path, role }) =>
      type === 'sampler2D' &&
      basis !== 'chosen' &&
      (isScreen || atPixel.has(path)) &&
      role !== 'noiseMap' &&
      // Shadertoy and The Book of Shaders read plain images at the pixel.
      !/^(iChannel|u_tex)/.test(path),
  )
  const named = (pattern: RegExp): boolean => samplers.some(({ path }) => pattern.test(bare(path)))
  const isDeferred =
    named(/pos/) || (named(/norm/) && named(/depth/)) || samplers.some(({ path }) => /^g_?[Nn]orm/.test(path))
  // A shader that is told where the eye is works in the world. In eye space it would know.
  const isWorld = named(/world/) || uses(/^(cameraPosition|viewMatrix$)/)
  const space = isWorld ? 'World' : ''

  function roleOf({ path, role }: Binding): Role | undefined {
    const name = bare(path)
    if (role === 'shadowMap') return undefined
    if (/shadow/.test(name)) return 'shadowMap'
    // Perspective depth is nearly white, so a shader that just shows depth is meant for a light's.
    if (/depth/.test(name)) return samplers.length > 1 || uses(/^(near|far|\w+Inverse)$/) ? 'sceneDepth' : 'shadowMap'
    if (/bloom|bright|glow/.test(name) && samplers.length > 1) return 'sceneHighlights'
    if (isDeferred) {
      if (/pos/.test(name)) return `scenePosition${space}`
      if (/norm/.test(name)) return `sceneNormal${space}`
      if (/albedo|diff/.test(name) || (/col/.test(name) && uses(LIGHT_PLACE))) return 'sceneAlbedo'
      if (/spec|ao$|occlu/.test(name)) return 'one'
    }
    const isPlain = role === 'texture' && !hasOwnTexture
    return RENDERED.test(name) || (isPlain && (isDeferred || (atPixel.has(path) && /col/.test(name))))
      ? 'sceneColor'
      : undefined
  }

  for (const one of samplers) {
    const role = roleOf(one)
    const isPacked = role?.startsWith('sceneNormal') && unpacksNormals(units)
    if (role) Object.assign(one, { role, basis: isPacked ? 'doubt' : 'guess' })
  }
  if (!isDeferred) return
  for (const one of used) {
    if (one.basis === 'chosen' || one.basis === 'own') continue
    const place = LIGHT_PLACE.exec(one.role)?.[1]
    if (place && (isWorld || one.basis !== 'name')) Object.assign(one, { role: place + space, basis: 'guess' })
    if (one.role.startsWith('cameraPosition')) Object.assign(one, { role: 'cameraPosition', basis: 'guess' })
  }
}
