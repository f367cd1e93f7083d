import { param, type ParamsOf } from '#core'
import type { Vec2 } from '#math'

export const MOST_KEYS = 16

export const params = {
  interpolation: param.choice('catmull-rom', ['step', 'linear', 'catmull-rom', 'ease']),
  keys: param.points<Vec2[]>(
    [
      [0, 0.2],
      [1, 2.4],
      [2, 0.6],
      [3, 1.7],
      [4, 0.2],
    ],
    { count: [2, MOST_KEYS] },
  ),
  time: param.number(1.4, { min: -1000, max: 1000, slider: [0, 4], step: 0.01 }),
  squash: param.boolean(false),
  ghosts: param.boolean(true),
}

export type Params = ParamsOf<typeof params>

export const haveOwnTimes = (keys: Vec2[]): boolean => new Set(keys.map(([time]) => time)).size === keys.length
