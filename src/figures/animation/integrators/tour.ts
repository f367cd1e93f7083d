import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const shows: ('numbers' | 'inset' | 'player')[] = ['numbers', 'inset', 'player']

export const tour: Tour<Params, Result> = {
  tangent: {
    params: { stepSize: 0.5, stepCount: 1 },
    shows: ['numbers', 'player'],
    isDone: ({ params }) => params.stepCount >= 4,
  },
  spiral: { controls: ['stepSize'], isDone: ({ values }) => (values.energyRatio ?? Infinity) < 1.2 },
  implicit: { preset: 'implicit' },
  symplectic: {
    preset: 'symplectic',
    controls: ['method'],
    isDone: ({ values }) => Math.abs((values.energyRatio ?? 0) - 1) < 0.03,
  },
  cloth: { preset: 'cloth', shows },
  explosion: { preset: 'explosion', controls: ['method', 'stepSize'], isDone: ({ values }) => !values.hasExploded },
}
