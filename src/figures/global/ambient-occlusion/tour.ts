import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

const CLOSE = { main: { azimuth: 8, elevation: 24, zoom: 1.25 } }

export const tour: Tour<Params, ReturnType<typeof model>> = {
  flat: { preset: 'constant', orbits: CLOSE, shows: [] },
  rays: { params: { rays: 16 }, orbits: CLOSE, shows: ['numbers'], isDone: ({ values }) => values.occlusion > 0.5 },
  'every-pixel': {
    params: { rays: 4 },
    orbits: CLOSE,
    controls: ['rays'],
    shows: [],
    isDone: ({ params }) => params.rays >= 32,
  },
  cosine: { preset: 'one-sphere', params: { rays: 32 }, isDone: ({ values }) => values.reference < 0.1 },
  falloff: {
    preset: 'falloff',
    params: { rays: 16, distance: 3 },
    orbits: CLOSE,
    controls: ['distance'],
    shows: ['numbers'],
    isDone: ({ params }) => params.distance <= 1,
  },
  'double-counting': {
    preset: 'double-counting',
    params: { rays: 16 },
    controls: ['method'],
    isDone: ({ params }) => params.method === 'rays',
  },
}
