import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  joints: { shows: [], isDone: ({ params }) => Math.abs(params.angles[0] - 70) >= 10 },
  tree: { params: { angles: [45, 50] }, isDone: ({ params }) => Math.abs(params.angles[1]) <= 5 },
  stack: {
    preset: 'traversal',
    shows: ['numbers', 'inset', 'player'],
    isDone: ({ values }) => values.traversal >= 6,
  },
  elbows: {
    preset: 'two-elbows',
    controls: ['elbow'],
    shows: ['numbers'],
    isDone: ({ params }) => params.elbow === 'down',
  },
  reach: { preset: 'out-of-reach', shows: ['numbers'], isDone: ({ values }) => values.reachable },
  ccd: {
    preset: 'ccd',
    params: { stepCount: 0 },
    shows: ['numbers', 'player'],
    isDone: ({ values }) => values.distance !== null && values.distance < 0.05,
  },
  jacobian: {
    preset: 'singular',
    controls: ['damping'],
    shows: ['numbers', 'inset', 'player'],
    isDone: ({ values }) => {
      const last = values.distances.slice(-10)
      return !values.reachable && Math.max(...last) - Math.min(...last) < 0.01
    },
  },
}
