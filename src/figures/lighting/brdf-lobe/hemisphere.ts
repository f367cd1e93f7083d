import { plus, scaled, type Vec3 } from '#math'
import { mirrored, type Brdf } from './brdfs'

/**
 * Maps the unit square onto the hemisphere, crowding towards the mirror direction where a lobe is sharp: `turn` goes
 * once around it, and `out` from it to the horizon. `density` is solid angle per unit area of the square.
 */
export function aroundMirror(toLight: Vec3, turn: number, out: number): { direction: Vec3; density: number } {
  const R = mirrored(toLight)
  const sideways = plus(scaled([R[1], -R[0], 0], Math.cos(2 * Math.PI * turn)), [0, 0, 1], Math.sin(2 * Math.PI * turn))
  const toHorizon = Math.atan2(R[1], -sideways[1])
  const angle = toHorizon * out ** 2
  const direction = plus(scaled(R, Math.cos(angle)), sideways, Math.sin(angle))
  direction[1] = Math.max(direction[1], 1e-4)
  return { direction, density: Math.sin(angle) * 2 * out * toHorizon * 2 * Math.PI }
}

const STEPS = 72

/** The share of the light's energy that is reflected: ∫ f cos θ dω, by the midpoint rule. */
export function albedoOf(brdf: Brdf, toLight: Vec3): number {
  let sum = 0
  for (let turn = 0.5; turn < STEPS; turn++) {
    for (let out = 0.5; out < STEPS; out++) {
      const { direction, density } = aroundMirror(toLight, turn / STEPS, out / STEPS)
      sum += brdf(toLight, direction) * direction[1] * density
    }
  }
  return sum / STEPS ** 2
}
