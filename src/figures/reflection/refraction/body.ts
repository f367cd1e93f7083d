import { Vector2 } from 'three'
import { radians, rectangle, type Vec2 } from '#math'
import type { Params } from './params'

/** Well beyond the picture. */
export const FAR = 12

export interface Face {
  /** Outwards. */
  normal: Vector2
  through: Vector2
}

/** A convex body. The ray arrives at the origin, on its first face. */
export function bodyOf({ shape, thickness, apexAngle }: Params): { faces: Face[]; outline: Vec2[] } {
  const face = (normal: Vec2, through: Vec2): Face => ({
    normal: new Vector2(...normal),
    through: new Vector2(...through),
  })
  const top = face([0, 1], [0, 0])
  if (shape === 'interface') return { faces: [top], outline: rectangle([-FAR, FAR], [-FAR, 0]) }
  if (shape === 'slab')
    return { faces: [top, face([0, -1], [0, -thickness])], outline: rectangle([-FAR, FAR], [-thickness, 0]) }

  const sin = Math.sin(radians(apexAngle / 2))
  const cos = Math.cos(radians(apexAngle / 2))
  const apex: Vec2 = [0.85 * sin, 0.85 * cos]
  const [left, right] = [-1, 1].map((side): Vec2 => [apex[0] + side * 1.7 * sin, -apex[1]])
  return { faces: [face([-cos, sin], apex), face([cos, sin], apex), face([0, -1], left)], outline: [apex, left, right] }
}
