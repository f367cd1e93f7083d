import { radians, type Vec3 } from '#math'
import type { Params } from './params'

/** θ runs down from the pole on y, and φ round it from z towards x. */
export function onSphere(radius: number, theta: number, phi: number): Vec3 {
  const ring = radius * Math.sin(radians(theta))
  return [ring * Math.sin(radians(phi)), radius * Math.cos(radians(theta)), ring * Math.cos(radians(phi))]
}

/** One vertex at each pole, and a ring of `slices` between each two stacks. */
export function sphereMesh({ radius, slices, stacks }: Params): { points: Vec3[]; indices: number[] } {
  const points = [onSphere(radius, 0, 0)]
  for (let stack = 1; stack < stacks; stack++)
    for (let slice = 0; slice < slices; slice++)
      points.push(onSphere(radius, (180 * stack) / stacks, (360 * slice) / slices))
  points.push(onSphere(radius, 180, 0))

  const at = (stack: number, slice: number): number =>
    stack === 0 ? 0 : stack === stacks ? points.length - 1 : 1 + (stack - 1) * slices + (slice % slices)
  const indices: number[] = []
  for (let stack = 0; stack < stacks; stack++) {
    for (let slice = 0; slice < slices; slice++) {
      // Next to a pole, one of a cell's two triangles would have no area.
      if (stack < stacks - 1) indices.push(at(stack, slice), at(stack + 1, slice), at(stack + 1, slice + 1))
      if (stack > 0) indices.push(at(stack, slice), at(stack + 1, slice + 1), at(stack, slice + 1))
    }
  }
  return { points, indices }
}
