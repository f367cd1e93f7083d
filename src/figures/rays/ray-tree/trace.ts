import { dot3, lengthOf, minus, plus, scaled, tinted, unit, type Vec3 } from '#math'
import { firstContact, leaving, mirrored, OFFSET, refracted, type Contact, type PackedScene } from '#raytracing'
import type { Sights } from './sights'

const MOST_CROSSINGS = 8
const SIGHT_OF = { primary: 'camera', reflected: 'reflected', transmitted: 'refracted' } as const
const BLACK: Vec3 = [0, 0, 0]

export interface World {
  scene: PackedScene
  sights: Sights
  lights: { position: Vec3; color: Vec3 }[]
  background: Vec3
  ambient: Vec3
  maxDepth: number
  threshold: number
  filtersShadows: boolean
}

export interface ShadowRay {
  light: number
  /** The share of the light that arrives. */
  visibility: number
  /** The light, or the surface that stopped the ray. */
  end: Vec3
}

export interface RayNode {
  kind: 'primary' | 'reflected' | 'transmitted'
  origin: Vec3
  direction: Vec3
  /** The product of kr and kt from the eye to here. */
  weight: number
  hit: { object: number; point: Vec3; normal: Vec3; totalInternalReflection: boolean } | null
  shadowRays: ShadowRay[]
  /** The background, if nothing was hit. */
  direct: Vec3
  kr: number
  kt: number
  reflected: RayNode | null
  transmitted: RayNode | null
  color: Vec3
}

/** Adding zero turns −0 into 0. */
const plain = ([x, y, z]: Vec3): Vec3 => [x + 0, y + 0, z + 0]

function shadowRay(world: World, from: Vec3, light: number): ShadowRay {
  const end = world.lights[light].position
  const direction = unit(minus(end, from))
  let visibility = 1
  for (let crossing = 0; crossing < MOST_CROSSINGS; crossing++) {
    const blocker = firstContact(world.sights.seenBy.shadow, from, direction, lengthOf(minus(end, from)))
    if (!blocker) break
    visibility *= world.filtersShadows ? blocker.material.kt : 0
    if (visibility === 0) return { light, visibility, end: plain(blocker.point) }
    from = plus(blocker.point, direction, OFFSET)
  }
  return { light, visibility, end }
}

/** Ambient, plus Phong's diffuse and specular terms for each light that the surface faces and sees. */
function directLight(world: World, contact: Contact, reflection: Vec3): Pick<RayNode, 'direct' | 'shadowRays'> {
  const { kd, ks, shininess, emission } = contact.material
  const diffuse = scaled(contact.color, kd)
  let direct = plus(emission, tinted(world.ambient, diffuse))
  const shadowRays: ShadowRay[] = []
  for (const [light, { position, color }] of world.lights.entries()) {
    const toLight = unit(minus(position, contact.point))
    const cosine = dot3(contact.normal, toLight)
    if (cosine <= 0) continue
    const shadow = shadowRay(world, leaving(contact, toLight), light)
    const highlight = ks * Math.max(0, dot3(reflection, toLight)) ** shininess
    const phong = plus([highlight, highlight, highlight], diffuse, cosine)
    direct = plus(direct, tinted(phong, color), shadow.visibility)
    shadowRays.push(shadow)
  }
  return { direct, shadowRays }
}

/** I = direct + kr · reflected + kt · transmitted. A ray that is not traced brings back black. */
export function trace(
  world: World,
  origin: Vec3,
  direction: Vec3,
  kind: RayNode['kind'] = 'primary',
  weight = 1,
  depth = 0,
): RayNode {
  const ray = { kind, origin: plain(origin), direction: plain(direction), weight }
  const seen = world.sights.seenBy[SIGHT_OF[kind]]
  const contact = firstContact(seen, origin, direction)
  if (!contact) {
    const nothing = { hit: null, shadowRays: [], kr: 0, kt: 0, reflected: null, transmitted: null }
    return { ...ray, ...nothing, direct: world.background, color: world.background }
  }

  const { material } = contact
  const reflection = mirrored(contact, direction)
  const bent = refracted(contact, direction)
  // Past the critical angle, the reflection takes the whole share.
  const [kr, kt] = bent ? [material.kr, material.kt] : [material.kr + material.kt, 0]

  const follow = (nextKind: RayNode['kind'], share: number, next: Vec3): RayNode | null => {
    if (share === 0 || depth >= world.maxDepth || weight * share < world.threshold) return null
    return trace(world, leaving(contact, next), next, nextKind, weight * share, depth + 1)
  }
  const { direct, shadowRays } = directLight(world, contact, reflection)
  const reflected = follow('reflected', kr, reflection)
  const transmitted = bent ? follow('transmitted', kt, bent) : null
  const color = plus(plus(direct, reflected?.color ?? BLACK, kr), transmitted?.color ?? BLACK, kt)
  const hit = {
    object: seen.objects[contact.surface],
    point: plain(contact.point),
    normal: plain(contact.normal),
    totalInternalReflection: !bent && material.kt > 0,
  }
  return { ...ray, hit, shadowRays, direct, kr, kt, reflected, transmitted, color }
}
