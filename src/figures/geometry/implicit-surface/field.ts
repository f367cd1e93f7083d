import { unit, type Vec2, type Vec3 } from '#math'
import type { Shape } from './params'

// The twin of field.glsl. Sphere A is centred at x = −separation / 2, and B at +separation / 2.

export type Field = (x: number, y: number, z: number) => number

export const toSphere = (x: number, y: number, z: number, radius: number): number =>
  Math.sqrt(x * x + y * y + z * z) - radius

/** The minimum, lowered by up to k / 4 where a and b are within k of each other. */
function smoothMin(a: number, b: number, k: number): number {
  const overlap = Math.max(k - Math.abs(a - b), 0)
  return Math.min(a, b) - (overlap * overlap) / (4 * k || 1)
}

/** Each result has the right sign, and is never more than the true distance. It may be less. */
const COMBINE: Record<Shape['operation'], (a: number, b: number, k: number) => number> = {
  union: (a, b) => Math.min(a, b),
  intersection: (a, b) => Math.max(a, b),
  difference: (a, b) => Math.max(a, -b),
  blend: smoothMin,
}

export function fieldOf({ operation, radius, separation, smoothness }: Shape): Field {
  const combine = COMBINE[operation]
  const half = separation / 2
  return (x, y, z) => combine(toSphere(x + half, y, z, radius), toSphere(x - half, y, z, radius), smoothness)
}

/** The gradient, by central differences. */
export const normalOf = (field: Field, [x, y, z]: Vec3, h: number): Vec3 =>
  unit([
    field(x + h, y, z) - field(x - h, y, z),
    field(x, y + h, z) - field(x, y - h, z),
    field(x, y, z + h) - field(x, y, z - h),
  ])

/** The solid's range along x, y and z. */
export function extentOf({ operation, radius, separation, smoothness }: Shape): Vec2[] {
  const half = separation / 2
  const boxOf = (along: Vec2, across: number): Vec2[] => [along, [-across, across], [-across, across]]
  if (operation === 'difference') return boxOf([-half - radius, Math.min(0, radius - half)], radius)
  if (operation === 'intersection') {
    const depth = Math.max(0, radius - half)
    return boxOf([-depth, depth], Math.sqrt(depth * (radius + half)))
  }
  const reach = operation === 'blend' ? radius + smoothness / 4 : radius
  return boxOf([-half - reach, half + reach], reach)
}
