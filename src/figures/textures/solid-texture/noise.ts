import { scramble, type Vec3 } from '#math'

/** Flat at 0 and 1, up to the second derivative, so that the cells do not show. */
const fade = (t: number): number => t ** 3 * (10 + t * (6 * t - 15))

/** Gradient noise: 0 at every lattice point, with a random slope there. noise.glsl is its twin. */
export function noise(point: Vec3, seed: number): number {
  let sum = 0
  for (let corner = 0; corner < 8; corner++) {
    const lattice = point.map((value, axis) => Math.floor(value) + ((corner >> axis) & 1))
    const bits = scramble(
      Math.imul(lattice[0], 73_856_093) ^ Math.imul(lattice[1], 19_349_663) ^ Math.imul(lattice[2], 83_492_791) ^ seed,
    )
    let slope = 0
    let weight = 1
    for (let axis = 0; axis < 3; axis++) {
      const offset = point[axis] - lattice[axis]
      slope += (((bits >>> (8 * axis)) & 255) / 127.5 - 1) * offset
      weight *= fade(1 - Math.abs(offset))
    }
    sum += weight * slope
  }
  return sum
}

export function turbulence(point: Vec3, octaves: number, seed: number): number {
  let sum = 0
  // Shifted at each octave, or all their zeros would fall on the same lattice points.
  for (let octave = 0; octave < octaves; octave++)
    sum += Math.abs(noise(point.map((value) => value * 2 ** octave + 0.37 * octave) as Vec3, seed)) / 2 ** octave
  return sum
}
