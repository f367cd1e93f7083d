import { PlaneGeometry, type Matrix4 } from 'three'
import { block, part, type Part } from '#assets'
import type { Vec2, Vec3 } from '#math'

const BAR = 0.08
const WOOD = '#6b5443'
const unitSquare = new PlaneGeometry()

/** The glass, and the frame and back that hold it. */
export function mirrorParts(toWorld: Matrix4, [width, height]: Vec2): { glass: Part[]; frame: Part[] } {
  const placed = (one: Part): Part => ({ ...one, matrix: one.matrix.clone().premultiply(toWorld) })
  const bar = ([x, y, z]: Vec3, size: Vec3): Part => placed(block(WOOD, [x, y - size[1] / 2, z], size))
  const sides = [-1, 1].flatMap((side) => [
    bar([(side * (width + BAR)) / 2, 0, 0], [BAR, height, BAR]),
    bar([0, (side * (height + BAR)) / 2, 0], [width + 2 * BAR, BAR, BAR]),
  ])
  return {
    glass: [placed(part(unitSquare, undefined, { scale: [width, height, 1] }))],
    frame: [...sides, bar([0, 0, -BAR * 0.4], [width, height, BAR * 0.2])],
  }
}
