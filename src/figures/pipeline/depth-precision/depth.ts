import type { Params } from './params'

type Range = Pick<Params, 'near' | 'far' | 'projection'>

/** Window depth at a distance d = −z in front of the eye. */
export const windowDepthAt = ({ near: n, far: f, projection }: Range, d: number): number =>
  projection === 'perspective' ? (f * (d - n)) / (d * (f - n)) : (d - n) / (f - n)

export const distanceAt = ({ near: n, far: f, projection }: Range, depth: number): number =>
  projection === 'perspective' ? (f * n) / (f - depth * (f - n)) : n + depth * (f - n)

/** The derivative of window depth by distance. */
export const depthRateAt = ({ near: n, far: f, projection }: Range, d: number): number =>
  projection === 'perspective' ? (f * n) / (d * d * (f - n)) : 1 / (f - n)
