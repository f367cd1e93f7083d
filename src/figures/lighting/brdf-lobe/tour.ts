import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  matte: { preset: 'lambert', shows: ['inset'] },
  glossy: { shows: ['inset'], isDone: ({ params }) => Math.abs(params.incidence - 45) >= 15 },
  value: {
    params: { viewAngle: 18 },
    shows: ['numbers'],
    isDone: ({ params }) => Math.abs(params.viewAngle - params.incidence) <= 4,
  },
  exponent: {
    params: { shininess: 6, ks: 0.4, kd: 0.4, viewAngle: 18 },
    controls: ['shininess'],
    shows: ['inset'],
    isDone: ({ params }) => params.shininess >= 60,
  },
  energy: { preset: 'too-much-energy', controls: ['ks'], isDone: ({ values }) => values.albedo <= 1 },
  reciprocity: {
    preset: 'not-reciprocal',
    controls: ['normalization'],
    shows: ['numbers'],
    isDone: ({ params, values }) => values.reciprocal && params.normalization !== 'classic',
  },
}
