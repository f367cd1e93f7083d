import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { preset: 'backlit', shows: [] },
  walk: {
    params: { display: 'section', walks: 1 },
    controls: ['walks'],
    shows: [],
    isDone: ({ params }) => params.walks >= 100,
  },
  profile: {
    params: { display: 'section', radius: 5 },
    isDone: ({ values }) => Math.abs(values.enclosed - 0.5) < 0.04,
  },
  thin: {
    preset: 'thin-slab',
    params: { thickness: 3.5 },
    isDone: ({ values }) => values.transmitted > values.reflected,
  },
  colors: { preset: 'skin', shows: [] },
  scale: {
    preset: 'backlit',
    params: { modelSize: 150 },
    controls: ['modelSize'],
    isDone: ({ params }) => params.modelSize <= 40 * params.scatterDistance,
  },
}
