import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { controls: ['bridge'], shows: [], isDone: ({ params }) => params.bridge >= 0.9 },
  constancy: { params: { surround: 0 }, controls: ['surround'], isDone: ({ params }) => params.surround >= 0.9 },
  contrast: { preset: 'contrast', controls: ['bridge'], isDone: ({ params }) => params.bridge >= 0.9 },
  'mach-bands': { preset: 'mach-bands', isDone: ({ values }) => !values.equal },
  color: { preset: 'color-constancy', controls: ['surround'], isDone: ({ params }) => params.surround <= 0.1 },
  contours: { preset: 'contours', controls: ['surround'] },
}
