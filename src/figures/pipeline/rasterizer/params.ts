import { param, type ParamsOf } from '#core'
import type { Vec2, Vec3 } from '#math'

const MOST_PIXELS = 48

export const params = {
  method: param.choice('edge-functions', ['edge-functions', 'scanline']),
  tieRule: param.choice('top-left', ['top-left', 'all', 'none']),
  gridSize: param.vector<Vec2>([16, 12], { min: 2, max: MOST_PIXELS, integer: true }),
  pixel: param.vector<Vec2>([8, 4], { min: 0, max: MOST_PIXELS - 1, integer: true }),
  point: param.vector<Vec2 | null>(null, { size: 2 }),
  triangle: param.points<Vec2[]>([
    [1, 2],
    [15, 1],
    [7, 11],
  ]),
  neighbor: param.vector<Vec2 | null>(null, { size: 2 }),
  colors: param.points<Vec3[]>(
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
    { min: 0, max: 1 },
  ),
  depths: param.vector<Vec3>([0.2, 0.5, 0.8], { min: 0, max: 1 }),
}

export type Params = ParamsOf<typeof params>
