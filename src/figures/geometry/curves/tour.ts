import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const turns = ({ samples }: Result, side: number): boolean => samples.some((one) => side * (one.curvature ?? 0) > 0.02)

export const tour: Tour<Params, Result> = {
  pull: { params: { display: 'curve' }, shows: [], isDone: ({ values }) => turns(values, 1) && turns(values, -1) },
  construction: { params: { t: 0.3 }, shows: ['player', 'steps'], isDone: ({ params }) => params.t >= 0.9 },
  weights: {
    preset: 'weights',
    params: { t: 0.7 },
    shows: ['numbers', 'inset'],
    isDone: ({ values }) => values.weights[1] > 0.435,
  },
  spacing: { preset: 'spacing', shows: ['numbers', 'player'] },
  joins: {
    preset: 'joins',
    params: { join: 'c0' },
    controls: ['join'],
    shows: [],
    isDone: ({ params }) => params.join === 'c2',
  },
  local: { preset: 'b-spline', isDone: ({ values }) => values.weights[3] === 0 },
  circle: { preset: 'circle', shows: ['numbers', 'player'] },
}
