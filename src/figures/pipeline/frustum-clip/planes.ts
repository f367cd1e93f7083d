import { CLIP_PLANES, dot, type Vec4 } from '#math'

export type PlaneName = keyof typeof CLIP_PLANES

/** Each plane's test in clip space, and its face as indices of `cubeCorners`. */
export const PLANES: Record<PlaneName, { test: string; face: number[] }> = {
  near: { test: 'z ≥ −w', face: [0, 1, 3, 2] },
  far: { test: 'z ≤ w', face: [4, 5, 7, 6] },
  left: { test: 'x ≥ −w', face: [0, 2, 6, 4] },
  right: { test: 'x ≤ w', face: [1, 3, 7, 5] },
  bottom: { test: 'y ≥ −w', face: [0, 1, 5, 4] },
  top: { test: 'y ≤ w', face: [2, 3, 7, 6] },
}

export const isPlane = (step: string): step is PlaneName => step in PLANES

export const isOn = (name: PlaneName, clip: Vec4): boolean =>
  Math.abs(dot(CLIP_PLANES[name], clip)) <= 1e-9 * Math.abs(clip[3])

/** A corner's two sides of a plane's test, with the sign that really stands between them. */
export function comparison(name: PlaneName, clip: Vec4, write: (value: number) => string): string {
  const plane = CLIP_PLANES[name]
  const axis = plane.findIndex(Boolean)
  const limit = -plane[axis] * clip[3]
  return `${write(clip[axis])} ${clip[axis] < limit ? '<' : clip[axis] > limit ? '>' : '='} ${write(limit)}`
}
