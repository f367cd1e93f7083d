import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

/** An evenly spaced net with these heights: u runs along +x, and v along −z. */
export const netOf = (heights: number[], across = 1): Vec3[] =>
  heights.map((height, index) => [across * ((index % 4) - 1.5), height, 1.5 - (index >> 2)])

export const params = {
  points: param.points(netOf([0, 0.7, 0.4, 0, 0.2, 1.6, 1.2, 0.3, 0.2, 1.7, 1.4, 0.5, 0.4, 1.9, 1.6, 0.6], 1.5)),
  uv: param.vector<Vec2>([0.5, 0.2], { min: 0, max: 1, size: 2 }),
  display: param.choice('curves', ['curves', 'derivatives', 'triangles', 'surface']),
  shape: param.choice('patch', ['patch', 'pair', 'teapot']),
  tessellation: param.integer(20, { min: 1, max: 32, slider: [1, 20] }),
  crease: param.number(0, { min: -10, max: 10, slider: [-1.5, 1.5], step: 0.05 }),
  patch: param.integer(4, { min: 0, max: 31 }),
  explode: param.number(0.12, { min: 0, max: 1, slider: [0, 0.5], step: 0.01 }),
}

export type Params = ParamsOf<typeof params>
