import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

const ONE_SAMPLE: Partial<Params> = { pattern: 'regular', samples: 1, compare: false }

export const tour: Tour<Params, ReturnType<typeof model>> = {
  jaggies: { params: ONE_SAMPLE, shows: [], pointsAt: () => [0.1, 0.56] },
  'one-pixel': {
    params: ONE_SAMPLE,
    controls: ['samples'],
    isDone: ({ params, values }) => params.samples > 1 && Math.abs(values.estimate - values.reference) < 0.1,
  },
  adaptive: { preset: 'adaptive', params: { compare: false }, isDone: ({ values }) => values.own.length === 4 },
  moire: {
    preset: 'regular',
    params: ONE_SAMPLE,
    controls: ['samples'],
    shows: [],
    pointsAt: () => [0.75, 0],
    isDone: ({ values }) => values.error < 0.05,
  },
  noise: {
    preset: 'random',
    controls: ['pattern'],
    shows: [],
    isDone: ({ params }) => params.pattern === 'jittered' || params.pattern === 'poisson',
  },
  filter: {
    preset: 'gaussian',
    params: { filter: 'box', compare: false },
    controls: ['filter'],
    shows: [],
    pointsAt: () => [0.6, 0],
    isDone: ({ params }) => params.filter !== 'box',
  },
}
