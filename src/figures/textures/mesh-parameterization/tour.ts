import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  peel: { controls: ['unfold'], shows: [], isDone: ({ params }) => params.unfold >= 0.9 },
  projection: { preset: 'projection', isDone: ({ values }) => values.distortion.flips[values.triangle] === 1 },
  springs: {
    params: { shape: 'tent', method: 'tutte', probe: [-0.2, 0.3, 0.7] },
    orbits: { main: { azimuth: -22, elevation: 4, zoom: 1.15 } },
    shows: [],
    isDone: ({ values: { vertex } }) => Math.hypot(vertex[0] - 0.5, vertex[1] - 0.5) > 0.03,
  },
  tutte: { preset: 'tutte', isDone: ({ values }) => values.flippedCount > 0 },
  conformal: {
    params: { method: 'harmonic', display: 'angles' },
    controls: ['method'],
    isDone: ({ params }) => params.method === 'conformal',
  },
  seam: { preset: 'seam', controls: ['display'], isDone: ({ params }) => params.display === 'areas' },
  atlas: {
    preset: 'atlas',
    params: { charts: 3 },
    controls: ['charts'],
    isDone: ({ values }) => values.areaDistortion < 0.07,
  },
}
