import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const shows: ('numbers' | 'inset' | 'player')[] = ['numbers', 'inset', 'player']

export const tour: Tour<Params, Result> = {
  poses: { shows: ['inset'] },
  linear: { preset: 'linear', params: { time: 0.6 }, shows, isDone: ({ values }) => values.velocity < 0 },
  ease: { preset: 'ease', shows, isDone: ({ values }) => Math.abs(values.velocity) > 3.1 },
  spline: { shows, isDone: ({ values }) => values.curve.some(({ value }) => value > 2.55) },
  overshoot: { preset: 'overshoot', controls: ['interpolation'], isDone: ({ values }) => values.overshoot < 1e-6 },
  squash: { preset: 'squash-and-stretch', shows, isDone: ({ params, values }) => params.time > 2 && values.value < 0 },
}
