import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  rigid: {
    params: { blendWidth: 0, bend: 75 },
    controls: ['blendWidth'],
    shows: [],
    isDone: ({ params }) => params.blendWidth >= 1,
  },
  weights: { preset: 'weights', isDone: ({ params }) => params.weight >= 0.85 },
  elbow: { params: { bend: 95 }, controls: ['bend'], isDone: ({ values }) => values.narrowest < 0.5 },
  why: {
    params: { bend: 0, twist: 120 },
    controls: ['twist'],
    isDone: ({ values }) => values.radius < 0.06,
  },
  dual: {
    preset: 'candy-wrapper',
    controls: ['method'],
    isDone: ({ params, values }) => params.method !== 'linear' && values.radius > 0.99,
  },
  bulge: { preset: 'dual-quaternions', orbits: { main: { azimuth: 0, elevation: 5, zoom: 2, target: [1.7, 0.3, 0] } } },
  shapes: {
    preset: 'blend-shapes',
    controls: ['muscle', 'ridges'],
    isDone: ({ params }) => params.muscle > 1.2 && Math.abs(params.ridges) < 0.11,
  },
}
