import type { Vec3 } from './tuples'

// Vector algebra for code that runs in workers, where three would be a second copy in the download.

export const plus = (a: Vec3, b: Vec3, times = 1): Vec3 => [
  a[0] + times * b[0],
  a[1] + times * b[1],
  a[2] + times * b[2],
]

export const minus = (a: Vec3, b: Vec3): Vec3 => plus(a, b, -1)

export const scaled = (a: Vec3, by: number): Vec3 => [a[0] * by, a[1] * by, a[2] * by]

/** Channel by channel. */
export const tinted = (a: Vec3, b: Vec3): Vec3 => [a[0] * b[0], a[1] * b[1], a[2] * b[2]]

export const dot3 = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2]

export const cross = (a: Vec3, b: Vec3): Vec3 => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
]

export const lengthOf = (a: Vec3): number => Math.sqrt(dot3(a, a))

/** The zero vector stays zero. */
export const unit = (a: Vec3): Vec3 => scaled(a, 1 / (lengthOf(a) || 1))

export const meanOf = (a: Vec3): number => (a[0] + a[1] + a[2]) / 3

export const tripleAt = (numbers: ArrayLike<number>, start: number): Vec3 => [
  numbers[start],
  numbers[start + 1],
  numbers[start + 2],
]
