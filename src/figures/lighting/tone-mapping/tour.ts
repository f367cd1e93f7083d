import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  clamp: {
    params: { operator: 'clamp', compare: false },
    controls: ['exposure'],
    shows: ['numbers'],
    isDone: ({ values }) => values.scale < 0.3,
  },
  exposure: { preset: 'dark-room', params: { exposure: -3 }, controls: ['exposure'], shows: ['inset'] },
  curve: { isDone: ({ values }) => values.probed === 'clamp' && Math.max(...values.exposed) > 1 },
  filmic: {
    preset: 'filmic',
    controls: ['operator'],
    shows: ['inset'],
    isDone: ({ params }) => params.operator === 'reinhard',
  },
  gamma: {
    preset: 'no-gamma',
    controls: ['gamma'],
    shows: ['numbers'],
    isDone: ({ params }) => Math.abs(params.gamma - 2.2) < 0.15,
  },
  adaptation: {
    preset: 'adaptation',
    params: { elapsed: 0 },
    controls: ['elapsed'],
    shows: ['inset', 'player'],
    isDone: ({ params }) => params.elapsed >= 3,
  },
}
