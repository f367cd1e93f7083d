import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

export const tour: Tour<Params, ReturnType<typeof model>> = {
  bend: {
    params: { inside: 'water', incidence: 55 },
    shows: [],
    isDone: ({ params }) => Math.abs(params.incidence) < 3,
  },
  index: {
    params: { inside: 'water', incidence: 70 },
    controls: ['inside'],
    isDone: ({ params }) => params.inside === 'diamond',
  },
  fresnel: {
    params: { inside: 'water', incidence: 76 },
    controls: ['incidence'],
    isDone: ({ values }) => values.reflectance > 0.5 && !values.totalReflection,
  },
  leaving: {
    preset: 'total-internal-reflection',
    params: { incidence: 35 },
    isDone: ({ values }) => values.totalReflection,
  },
  trapped: { preset: 'diamond', controls: ['inside'], shows: [], isDone: ({ values }) => values.deviation !== null },
  dispersion: { preset: 'prism', controls: ['dispersion'], shows: [], isDone: ({ params }) => params.dispersion === 1 },
}
