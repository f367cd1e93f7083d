export type Vec2 = [number, number]
export type Vec3 = [number, number, number]
export type Vec4 = [number, number, number, number]

/** A matrix as printed in a textbook: an array of rows, which multiplies column vectors. */
export type Rows = number[][]

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value))

export const radians = (degrees: number): number => (degrees * Math.PI) / 180

export const degrees = (angle: number): number => (angle * 180) / Math.PI

/** The same direction, as more than −180 and at most 180 degrees. */
export const withinHalfTurn = (angle: number): number => angle - 360 * Math.ceil((angle - 180) / 360)

export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0
}

export function mix<T extends number[]>(a: T, b: T, t: number): T {
  return a.map((value, index) => value + t * (b[index] - value)) as T
}

export function smoothstep(low: number, high: number, value: number): number {
  const t = clamp((value - low) / (high - low), 0, 1)
  return t * t * (3 - 2 * t)
}

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, index) => sum + value * b[index], 0)
