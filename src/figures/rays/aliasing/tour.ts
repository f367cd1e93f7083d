import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

export const tour: Tour<Params, ReturnType<typeof model>> = {
  samples: { params: { frequency: 2 }, shows: [] },
  alias: { controls: ['frequency'], isDone: ({ values }) => !values.aliased },
  nyquist: { preset: 'nyquist', controls: ['sampleRate'], isDone: ({ values }) => !values.aliased },
  wheel: {
    preset: 'wagon-wheel',
    controls: ['sampleRate'],
    shows: ['numbers', 'player'],
    isDone: ({ values }) => Math.abs(values.apparentTurns) < 0.11,
  },
  copies: { params: { frequency: 7 }, isDone: ({ values }) => !values.aliased },
  prefilter: { preset: 'sharp-edges', controls: ['prefilter'], isDone: ({ values }) => !values.aliased },
}
