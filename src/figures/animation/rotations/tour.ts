import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const shows: ('numbers' | 'inset' | 'player')[] = ['numbers', 'inset', 'player']

export const tour: Tour<Params, Result> = {
  gimbals: { preset: 'gimbals', controls: ['pitch'], isDone: ({ params }) => Math.abs(params.pitch - 90) < 3 },
  lock: {
    preset: 'gimbal-lock',
    controls: ['yaw', 'roll'],
    isDone: ({ params: { yaw, roll } }) => Math.abs(roll - 20) >= 20 && Math.abs(yaw + roll - 65) <= 6,
  },
  euler: { preset: 'euler', shows: ['numbers', 'player'], isDone: ({ params }) => params.t > 0.9 },
  matrix: {
    preset: 'matrix',
    shows: ['numbers', 'player'],
    isDone: ({ values }) => values.determinant < 0.08,
  },
  axis: { preset: 'axis', shows: ['numbers', 'player'], isDone: ({ values }) => Math.abs(values.turn[0]) > 0.93 },
  quaternions: { preset: 'nlerp', controls: ['method'], shows, isDone: ({ params }) => params.method === 'slerp' },
  long: { preset: 'long-way', controls: ['shortestPath'], shows, isDone: ({ values }) => values.turn[3] <= 180 },
}
