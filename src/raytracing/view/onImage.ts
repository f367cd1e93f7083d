import { dot3, minus } from '../../math/triples'
import type { Vec2, Vec3 } from '../../math/tuples'
import type { Lens } from '../cpu/transport'

/** Where a traced image shows a point, from −1 to 1. One behind the eye lands far outside, on its own side. */
export function onImage({ eye, right, up, forward }: Lens, point: Vec3): Vec2 {
  const offset = minus(point, eye)
  const depth = Math.max(1e-3, dot3(offset, forward))
  return [right, up].map((axis) => dot3(offset, axis) / dot3(axis, axis) / depth) as Vec2
}
