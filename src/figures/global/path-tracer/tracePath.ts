import {
  aboutAxis,
  dot3,
  fractionOf,
  lengthOf,
  meanOf,
  minus,
  onUnitSphere,
  plus,
  scaled,
  scramble,
  tinted,
  unit,
  type Vec2,
  type Vec3,
} from '#math'
import {
  chancesOf,
  firstContact,
  isBlocked,
  leaving,
  OFFSET,
  sampleLamps,
  specularDirection,
  towards,
  type Contact,
  type Transport,
} from '#raytracing'
import { SIZE } from './params'

// The twin of raytracing/glsl/paths.frag.glsl. It draws the same numbers, so its paths are those of the GPU's pixel.

const MULTIPLIERS = [1, 0xac564b05, 0x3557ee19, 0x95def97d]
const LENS_STEPS = [0x9e3779b9, 0x6a09e667, 0xd1b54a33, 0xabc98389]
const BOUNCE_STEPS = [0xc13fa9a9, 0x91e10da5, 0xaead08f3, 0x772fac9d]

function fourNumbers(key: number, index = 0, steps = LENS_STEPS): number[] {
  const bits = scramble(key)
  return MULTIPLIERS.map((multiplier, at) => fractionOf(Math.imul(bits, multiplier) + Math.imul(index, steps[at])))
}

/** Light that reaches the eye by the first `vertices` points of a walk, and then from `lamp` if a shadow ray found it. */
export interface Find {
  name: number
  radiance: Vec3
  vertices: number
  lamp?: Vec3
}

export interface Walk {
  /** From the lens. */
  points: Vec3[]
  /** For each point between the ends. */
  isSpecular: boolean[]
  finds: Find[]
}

/** The irradiance from one point on one lamp, over the density with which that point was chosen. */
function directLight(
  { scene, lamps }: Transport,
  chances: number[],
  contact: Contact,
  u: number[],
): { irradiance: Vec3; from: Vec3 } | undefined {
  const { lamp, chance, point, normal } = sampleLamps(lamps, chances, u[0], u[1])
  const origin = leaving(contact, contact.normal)
  const reach = lengthOf(minus(point, origin))
  const toLamp = unit(minus(point, origin))
  const cosines = Math.max(0, dot3(contact.normal, toLamp)) * (normal ? Math.max(0, -dot3(normal, toLamp)) : 1)
  if (cosines === 0 || isBlocked(scene, origin, toLamp, reach - (lamp.shape === 'point' ? lamp.radius : 0) - OFFSET))
    return undefined
  return { irradiance: scaled(lamp.strength, cosines / reach ** 2 / chance), from: point }
}

/** One of the diffuse, mirrored and refracted rays, with its f · cos / density. */
function scatter(
  transport: Transport,
  contact: Contact,
  direction: Vec3,
  u: number[],
): { next: Vec3; weight: Vec3; isDiffuse: boolean } {
  const { kd, kr, kt } = contact.material
  const total = transport.followsSpecular ? kd + kr + kt : kd
  const choice = u[2] * total
  if (choice < kd || total === 0) {
    const height = choice / (kd || 1)
    const cosine = transport.isCosineWeighted ? Math.sqrt(1 - height) : 1 - height
    return {
      next: aboutAxis(contact.normal, cosine, u[3]),
      weight: scaled(contact.color, total * (transport.isCosineWeighted ? 1 : 2 * cosine)),
      isDiffuse: true,
    }
  }
  const sharp = specularDirection(contact, direction, choice >= kd + kr)
  const blurred = unit(plus(sharp, onUnitSphere(u[0], u[1]), transport.gloss))
  const staysOnItsSide = dot3(blurred, contact.normal) * dot3(sharp, contact.normal) > 0
  return { next: staysOnItsSide ? blurred : sharp, weight: [total, total, total], isDiffuse: false }
}

/** Returns the function that walks a pixel's sample with a given index. */
export function pixelWalker(transport: Transport, [column, row]: Vec2): (index: number) => Walk {
  const { scene, lens, lamps, maxBounces, followsDiffuse } = transport
  const pixelKey = scramble(scramble(transport.seed) + column + 4096 * row)
  const chances = chancesOf(lamps)

  return (index) => {
    const [x, y, radius, turn] = fourNumbers(pixelKey, index)
    const inFocus = scaled(
      towards(lens, [(2 * (column + x)) / SIZE - 1, (2 * (row + y)) / SIZE - 1]),
      lens.focusDistance,
    )
    const onLens = scaled(aboutAxis(lens.forward, 0, turn), transport.aperture * Math.sqrt(radius))
    let origin = plus(lens.eye, onLens)
    let direction = unit(minus(inFocus, onLens))
    let throughput = [1, 1, 1] as Vec3
    let name = 1
    let wasDiffuse = false
    const walk: Walk = { points: [origin], isSpecular: [], finds: [] }
    const find = (by: number, light: Vec3, lamp?: Vec3): void => {
      const radiance = tinted(throughput, light)
      if (meanOf(radiance) > 0) walk.finds.push({ name: by, radiance, vertices: walk.points.length, lamp })
    }

    for (let bounce = 0; ; bounce++) {
      const contact = firstContact(scene, origin, direction)
      walk.points.push(contact?.point ?? plus(origin, direction, lens.focusDistance / 4))
      if (!contact) find(name, scene.background)
      else if (contact.isOutside && !(wasDiffuse && transport.aimsAtAreas)) find(name, contact.material.emission)
      if (!contact || bounce === maxBounces || (wasDiffuse && !followsDiffuse)) return walk

      const u =
        bounce === 0
          ? fourNumbers(pixelKey + 1, index, BOUNCE_STEPS)
          : fourNumbers(scramble(pixelKey + 2 + index) + bounce - 1)
      const lit = lamps.length > 0 && directLight(transport, chances, contact, u)
      if (lit) find(2 * name, scaled(tinted(contact.color, lit.irradiance), contact.material.kd / Math.PI), lit.from)

      const { next, weight, isDiffuse } = scatter(transport, contact, direction, u)
      throughput = tinted(throughput, weight)
      name = 2 * name + (isDiffuse ? 0 : 1)
      wasDiffuse = isDiffuse
      direction = next
      origin = leaving(contact, next)
      walk.isSpecular.push(!isDiffuse)
      const isLastRay = !followsDiffuse || bounce + 1 === maxBounces
      if ((isDiffuse && isLastRay && !transport.diffuseRayFindsLight) || meanOf(throughput) === 0) return walk
    }
  }
}
