import type { Steps } from '#core'
import { aboutAxis, onUnitSphere, plus, randomStream, scaled, tinted, type Vec3 } from '#math'
import {
  chancesOf,
  firstContact,
  leaving,
  OFFSET,
  powerOf,
  sampleLamps,
  specularDirection,
  type PackedScene,
} from '#raytracing'
import { packLook, sortIntoMap, type PhotonMap } from './photonMap'

export interface Emission {
  scene: PackedScene
  photons: number
  maxBounces: number
  seed: number
}

/** One photon's way, for drawing. */
export interface Flight {
  points: Vec3[]
  /** The indices of the points where it was stored. */
  storedAt: number[]
  hasCaustic: boolean
}

export interface Traced extends PhotonMap {
  flights: Flight[]
  /** Fewer than were asked for, if the map filled up. */
  sent: number
  /** The power of a photon whose colour is white. */
  photonPower: number
  emittedPower: Vec3
  absorbedPower: Vec3
  escapedPower: Vec3
}

const DIRECT = 0
const CAUSTIC = 1
const INDIRECT = 2
const FLIGHTS_KEPT = 200
const PHOTONS_PER_YIELD = 256
const TRACING_SHARE = 0.92
/** A texture of 2048 × 4096 holds this many. A bright, closed room can fill it before all photons have left. */
const MOST_STORED = 2048 * 4096 - 64

const largestOf = (color: Vec3): number => Math.max(color[0], color[1], color[2])

/** The first pass. Russian roulette keeps each photon's strongest channel as it was, so all are about as bright. */
export function* tracePhotons({ scene, photons, maxBounces, seed }: Emission): Steps<Traced> {
  const { lamps } = scene
  const random = randomStream(seed)
  // Chosen by their strongest channel, lamps of any colour give photons of one power.
  const chances = chancesOf(lamps, largestOf)
  const flights: Flight[] = []
  let absorbed: Vec3 = [0, 0, 0]
  let escaped: Vec3 = [0, 0, 0]
  let stored = new Uint32Array(4 * (2 * photons + maxBounces + 1))
  let points = new Float32Array(stored.buffer)
  let count = 0

  function store(point: Vec3, look: number): void {
    if (4 * count === stored.length) {
      const larger = new Uint32Array(2 * stored.length)
      larger.set(stored)
      ;[stored, points] = [larger, new Float32Array(larger.buffer)]
    }
    for (let axis = 0; axis < 3; axis++) points[4 * count + axis] = point[axis]
    stored[4 * count++ + 3] = look
  }

  function fly(flight?: Flight): void {
    const { lamp, point, normal } = sampleLamps(lamps, chances, random(), random())
    let direction = normal ? aboutAxis(normal, Math.sqrt(1 - random()), random()) : onUnitSphere(random(), random())
    let origin = normal ? plus(point, normal, OFFSET) : point
    let color = scaled(lamp.strength, 1 / largestOf(lamp.strength))
    let kind = DIRECT
    flight?.points.push(origin)
    for (let bounce = 0; ; bounce++) {
      const contact = firstContact(scene, origin, direction)
      flight?.points.push(contact?.point ?? plus(origin, direction))
      if (!contact) return void (escaped = plus(escaped, color))
      const { kd, kr, kt } = contact.material
      if (kd > 0) {
        store(contact.point, packLook(color, contact.normal) | (kind << 30))
        flight?.storedAt.push(bounce + 1)
        if (flight && kind === CAUSTIC) flight.hasCaustic = true
      }

      // A surface cannot send on more than it gets, and at the bounce limit it sends on nothing.
      const limit = bounce < maxBounces ? 1 / Math.max(1, kd * largestOf(contact.color) + kr + kt) : 0
      const diffused = scaled(tinted(color, contact.color), kd * limit)
      const diffuseChance = largestOf(diffused)
      absorbed = plus(plus(absorbed, color, 1 - (kr + kt) * limit), diffused, -1)
      const choice = random()
      if (choice < diffuseChance) {
        direction = aboutAxis(contact.normal, Math.sqrt(1 - random()), random())
        color = scaled(diffused, 1 / diffuseChance)
        kind = INDIRECT
      } else if (choice < diffuseChance + (kr + kt) * limit) {
        direction = specularDirection(contact, direction, choice >= diffuseChance + kr * limit)
        if (kind === DIRECT) kind = CAUSTIC
      } else return
      origin = leaving(contact, direction)
    }
  }

  let index = 0
  for (; index < photons && lamps.length > 0 && count < MOST_STORED; index++) {
    if (index < FLIGHTS_KEPT) flights.push({ points: [], storedAt: [], hasCaustic: false })
    fly(index < FLIGHTS_KEPT ? flights[index] : undefined)
    if (index % PHOTONS_PER_YIELD === 0) yield (TRACING_SHARE * index) / photons
  }
  const photonPower = lamps.reduce((sum, lamp) => sum + largestOf(powerOf(lamp)), 0) / Math.max(1, index)
  const emittedPower = lamps.reduce((sum: Vec3, lamp) => plus(sum, powerOf(lamp)), [0, 0, 0])
  const map = yield* sortIntoMap(stored, count, TRACING_SHARE)
  return {
    ...map,
    flights,
    sent: index,
    photonPower,
    emittedPower,
    absorbedPower: scaled(absorbed, photonPower),
    escapedPower: scaled(escaped, photonPower),
  }
}
