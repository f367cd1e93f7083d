import type { Vec2 } from '#math'
import type { Params } from './params'

export const NAMES = ['A', 'B', 'C']

/** The layers are discs that overlap in every combination. */
export const CENTRES: Vec2[] = [
  [-0.32, 0.24],
  [0.32, 0.24],
  [0, -0.3],
]
export const RADIUS = 0.62

/** The layers' indices in the order of drawing. */
export function drawOrder({ order, depths }: Pick<Params, 'order' | 'depths'>): number[] {
  if (order === 'back-to-front') return [0, 1, 2].sort((a, b) => depths[b] - depths[a])
  if (order === 'front-to-back') return [0, 1, 2].sort((a, b) => depths[a] - depths[b])
  return [...order].map((letter) => NAMES.indexOf(letter.toUpperCase()))
}
