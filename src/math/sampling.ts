import { plus, scaled } from './triples'
import type { Vec3 } from './tuples'

// The twin of raytracing/glsl/sampling.glsl: both must give the same numbers.

/** Mixes 32 bits, with the constants of Chris Wellons's lowbias32. */
export function scramble(key: number): number {
  key = Math.imul(key ^ (key >>> 16), 0x7feb352d)
  key = Math.imul(key ^ (key >>> 15), 0x846ca68b)
  return (key ^ (key >>> 16)) >>> 0
}

/** The top 24 bits, as a number in [0, 1). */
export const fractionOf = (bits: number): number => (bits >>> 8) / 2 ** 24

/** A stream of numbers in [0, 1). */
export function randomStream(seed: number): () => number {
  let key = scramble(seed)
  return () => fractionOf(scramble(key++))
}

/** A unit vector at angle `turn` (in whole turns) about `axis`, whose cosine with it is `cosine`. */
export function aboutAxis(axis: Vec3, cosine: number, turn: number): Vec3 {
  // The branch-free basis of Duff and others (2017). The margin keeps a rounded zero on one side.
  const [x, y, z] = axis
  const sign = z < -1e-4 ? -1 : 1
  const a = -1 / (sign + z)
  const sine = Math.sqrt(Math.max(0, 1 - cosine * cosine))
  const along = plus(
    scaled(axis, cosine),
    [1 + sign * x * x * a, sign * x * y * a, -sign * x],
    sine * Math.cos(2 * Math.PI * turn),
  )
  return plus(along, [x * y * a, sign + y * y * a, -y], sine * Math.sin(2 * Math.PI * turn))
}

export const onUnitSphere = (u: number, v: number): Vec3 => aboutAxis([0, 0, 1], 1 - 2 * u, v)
