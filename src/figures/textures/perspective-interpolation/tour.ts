import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { controls: ['turn'], shows: [], isDone: ({ params }) => Math.abs(params.turn) <= 5 },
  'from-above': { controls: ['turn'], shows: [] },
  midpoint: { preset: 'midpoint', isDone: ({ values }) => Math.abs(values.correct[0] - 0.5) < 0.04 },
  divide: { controls: ['turn'] },
  subdivide: {
    params: { subdivisions: 2 },
    controls: ['subdivisions'],
    shows: [],
    isDone: ({ params }) => params.subdivisions >= 4,
  },
}
