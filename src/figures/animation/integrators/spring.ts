import type { Vec2 } from '#math'
import type { System } from './methods'
import type { Params } from './params'

/** A unit mass, released from rest. */
export function spring({ stiffness, damping, start }: Params): System {
  return {
    start: { x: Float64Array.of(start), v: Float64Array.of(0) },
    damping,
    acceleration: (x) => x.map((one) => -stiffness * one),
    responseAt: () => (move) => move.map((one) => -stiffness * one),
    energy: ({ x, v }) => (stiffness * x[0] ** 2 + v[0] ** 2) / 2,
  }
}

/** The true position and velocity. Past critical damping the mass creeps home, and cosines turn into exponentials. */
export function exactly({ stiffness, damping, start }: Params, time: number): Vec2 {
  const decay = damping / 2
  const rate = Math.sqrt(Math.abs(stiffness - decay ** 2)) || 1e-12
  const swings = stiffness >= decay ** 2
  const envelope = Math.exp((swings ? -decay : rate - decay) * time)
  const cosine = envelope * (swings ? Math.cos(rate * time) : (1 + Math.exp(-2 * rate * time)) / 2)
  const sine = (envelope * (swings ? Math.sin(rate * time) : -Math.expm1(-2 * rate * time) / 2)) / rate
  return [start * (cosine + decay * sine), -start * stiffness * sine + 0]
}
