import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  zoom: {
    params: { halfAngle: 8, viewAngle: 10 },
    controls: ['zoom'],
    shows: [],
    isDone: ({ params }) => params.zoom > 0.75,
  },
  distribution: { preset: 'facets', params: { halfAngle: 25 }, isDone: ({ params }) => Math.abs(params.halfAngle) < 6 },
  roughness: {
    params: { term: 'distribution' },
    controls: ['alpha', 'distribution'],
    isDone: ({ params }) => params.distribution === 'beckmann',
  },
  masking: { preset: 'masking', params: { halfAngle: 5, viewAngle: 20 }, isDone: ({ values }) => values.masking < 0.5 },
  fresnel: { preset: 'plastic', controls: ['material'], isDone: ({ values }) => values.fresnel > 0.5 },
  furnace: { preset: 'furnace', controls: ['alpha'], isDone: ({ values }) => values.albedo > 0.97 },
  environment: { preset: 'environment', controls: ['alpha', 'material'], shows: ['inset'] },
}
