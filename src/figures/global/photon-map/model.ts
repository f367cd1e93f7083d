import { defineJob, type JobContext } from '#core'
import { plus, scaled, type Vec3 } from '#math'
import {
  firstContact,
  leaving,
  lensOf,
  packScene,
  specularDirection,
  throughPixel,
  type Contact,
  type PackedScene,
} from '#raytracing'
import { SIZE, type Params } from './params'
import { colorOf, firstOfKind, forPhotonsNear, KINDS } from './photonMap'
import { tracePhotons, type Traced } from './tracePhotons'

const traceJob = defineJob(tracePhotons, () => import('./worker?worker&inline'))

const MOST_SPECULAR_BOUNCES = 6

/** The first diffuse surface along a ray, taking the stronger way through mirrors and glass. */
function diffuseContact(scene: PackedScene, origin: Vec3, direction: Vec3): Contact | undefined {
  for (let bounce = 0; bounce <= MOST_SPECULAR_BOUNCES; bounce++) {
    const contact = firstContact(scene, origin, direction)
    if (!contact || contact.material.kd > 1e-6) return contact
    direction = specularDirection(contact, direction, contact.material.kt > contact.material.kr)
    origin = leaving(contact, direction)
  }
  return undefined
}

/** E = ΣΦ / (π r²), over a fixed disc or the one that just holds the `most` nearest photons. */
function estimate(traced: Traced, kind: number, { point, normal }: Contact, reach: number, most: number) {
  let limit = reach * reach
  if (most < Infinity) {
    const distances: number[] = []
    forPhotonsNear(traced, kind, point, normal, reach, (distanceSquared) => distances.push(distanceSquared))
    // The disc reaches just to the next photon, which makes the estimate of an even density unbiased.
    limit = Float64Array.from(distances).sort()[most] ?? limit
  }
  let count = 0
  let colors = [0, 0, 0] as Vec3
  forPhotonsNear(traced, kind, point, normal, reach, (distanceSquared, look) => {
    if (distanceSquared < limit) [count, colors] = [count + 1, plus(colors, colorOf(look))]
  })
  return {
    kind: KINDS[kind],
    count,
    radius: Math.sqrt(limit),
    irradiance: scaled(colors, traced.photonPower / (Math.PI * limit || 1)),
  }
}

export const radiusFor = ({ radius, causticRadius }: Pick<Params, 'radius' | 'causticRadius'>, kind: number): number =>
  KINDS[kind] === 'caustic' ? causticRadius : radius

export async function model(params: Params, context: JobContext) {
  const { scene, photons, maxBounces, seed } = params
  const packed = packScene(scene)
  const traced = await traceJob(
    { scene, photons, maxBounces, seed },
    () => ({ scene: packed, photons, maxBounces, seed }),
    context,
  )
  const lens = lensOf(scene)
  const contact = diffuseContact(packed, lens.eye, throughPixel(lens, params.pixel, SIZE))
  const most = params.gather === 'count' ? params.count : Infinity
  const gathered = contact ? KINDS.map((_, kind) => estimate(traced, kind, contact, radiusFor(params, kind), most)) : []
  const { emittedPower, absorbedPower, escapedPower, photonPower } = traced
  return {
    traced,
    contact,
    gathered,
    emittedPower,
    absorbedPower,
    escapedPower,
    photonPower,
    storedCount: firstOfKind(traced, KINDS.length),
    gatheredCount: gathered.reduce((sum, { count }) => sum + count, 0),
    point: contact?.point ?? null,
    irradiance: contact ? gathered.reduce((sum: Vec3, one) => plus(sum, one.irradiance), [0, 0, 0]) : null,
  }
}

export type Result = Awaited<ReturnType<typeof model>>
