import type { Vec2 } from './tuples'

/** Counter-clockwise from the bottom left. */
export const rectangle = ([left, right]: Vec2, [bottom, top]: Vec2): Vec2[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
]

/** From its bottom left corner. By default it is one pixel. */
export const boxAt = ([x, y]: Vec2, [width, height]: Vec2 = [1, 1]): Vec2[] =>
  rectangle([x, x + width], [y, y + height])

export const squareAround = ([x, y]: Vec2, half: number): Vec2[] =>
  rectangle([x - half, x + half], [y - half, y + half])

/** `at` for `steps` + 1 evenly spaced values, both ends included. */
export function sweep<T>([from, to]: Vec2, steps: number, at: (value: number) => T): T[] {
  return Array.from({ length: steps + 1 }, (_, index) => at(from + ((to - from) * index) / steps))
}

/** Angles are in radians, counter-clockwise from +x. By default a whole circle. */
export function arcAround([x, y]: Vec2, radius: number, angles: Vec2 = [0, 2 * Math.PI]): Vec2[] {
  return sweep(angles, 64, (angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)])
}
