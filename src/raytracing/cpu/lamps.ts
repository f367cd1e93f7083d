import { onUnitSphere } from '../../math/sampling'
import { meanOf, plus, scaled } from '../../math/triples'
import type { Vec3 } from '../../math/tuples'

/** A parallelogram, or the triangle that is its first half. */
export interface Flat {
  shape: 'parallelogram' | 'triangle'
  origin: Vec3
  edgeU: Vec3
  edgeV: Vec3
  normal: Vec3
}

/** A point shines alike in all directions. With a radius, it stands in for a sphere, where shadow rays stop. */
export interface Round {
  shape: 'sphere' | 'point'
  origin: Vec3
  radius: number
}

/** `strength` is radiance × area, or a point's intensity. */
export type Lamp = (Flat | Round) & { strength: Vec3 }

export const powerOf = ({ shape, strength }: Lamp): Vec3 => scaled(strength, shape === 'point' ? 4 * Math.PI : Math.PI)

/** Each lamp is chosen in proportion to its power. */
export function chancesOf(lamps: Lamp[], brightness = meanOf): number[] {
  const powers = lamps.map((lamp) => brightness(powerOf(lamp)))
  const total = powers.reduce((sum, power) => sum + power, 0)
  return powers.map((power) => power / total)
}

export interface LampSample {
  lamp: Lamp
  chance: number
  point: Vec3
  /** None for a point. */
  normal?: Vec3
}

/** `u` first chooses the lamp, and is then stretched to be used again. */
export function sampleLamps(lamps: Lamp[], chances: number[], u: number, v: number): LampSample {
  let index = 0
  while (index < lamps.length - 1 && u >= chances[index]) u -= chances[index++]
  const lamp = lamps[index]
  const chance = chances[index]
  u /= chance
  if ('normal' in lamp) {
    if (lamp.shape === 'triangle' && u + v > 1) [u, v] = [1 - u, 1 - v]
    return { lamp, chance, point: plus(plus(lamp.origin, lamp.edgeU, u), lamp.edgeV, v), normal: lamp.normal }
  }
  if (lamp.shape === 'point') return { lamp, chance, point: lamp.origin }
  const normal = onUnitSphere(u, v)
  return { lamp, chance, point: plus(lamp.origin, normal, lamp.radius), normal }
}

/** The lamp shrunk to its centre, which is all that Whitted's tracer knows. */
export function shrunk(lamp: Lamp): Lamp {
  if (!('normal' in lamp))
    return lamp.shape === 'point' ? lamp : { ...lamp, shape: 'point', strength: scaled(lamp.strength, 1 / 4) }
  const origin = plus(lamp.origin, plus(lamp.edgeU, lamp.edgeV), lamp.shape === 'triangle' ? 1 / 3 : 1 / 2)
  return { ...lamp, origin, edgeU: [0, 0, 0], edgeV: [0, 0, 0] }
}
