import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  frustum: { shows: ['inset'] },
  warp: {
    params: { morph: 0.5 },
    controls: ['morph'],
    shows: ['inset', 'player'],
    isDone: ({ params }) => params.morph === 1,
  },
  outcodes: { step: 1, params: { cubes: false }, isDone: ({ values }) => values.outcodes[2] === '000000' },
  cut: { step: 2, params: { cubes: false }, shows: ['numbers', 'steps'], isDone: ({ step }) => step === 'top' },
  fan: { params: { cubes: false }, isDone: ({ values }) => values.clippedNdc.length >= 6 },
  'divide-first': {
    preset: 'divide-first',
    controls: ['order'],
    shows: ['inset'],
    isDone: ({ params }) => params.order === 'clip-first',
  },
}
