import { isSame } from '#core'
import type { Vec3 } from '#math'
import type { Params } from './params'

/** The figure's own triangles, for a camera that looks down −z. */
export const TRIANGLES = {
  cutTwice: [
    [-0.5, -0.55, -1.2],
    [1.1, -1.2, -5],
    [-0.5, 2.9, -4],
  ],
  inside: [
    [-0.7, -0.7, -2.6],
    [1.6, -1.1, -5.2],
    [-0.4, 1.7, -4.6],
  ],
  outside: [
    [-0.6, 1.5, -1.4],
    [0.9, 2.3, -4],
    [-0.6, 3.2, -3],
  ],
  behindTheEye: [
    [0, -1.1, 1],
    [1.1, 0.1, -2.9],
    [-1, 0.5, -2.7],
  ],
  forBox: [
    [-0.5, -0.55, -1.2],
    [1.1, -1.2, -5],
    [-0.5, 2.2, -4],
  ],
} satisfies Record<string, Vec3[]>

/** A given triangle is taken as it is. The figure's own turn round with the camera, or they would all lie behind it. */
export function triangleOf({ triangle, forward }: Params): Vec3[] {
  const turnsRound = forward === '+z' && Object.values(TRIANGLES).some((own) => isSame(own, triangle))
  return turnsRound ? triangle.map(([x, y, z]) => [x, y, -z]) : triangle
}
