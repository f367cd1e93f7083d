import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** Named, since the counts would differ with a page's own model. */
const RING = { model: 'torus' }

export const tour: Tour<Params, Result> = {
  volume: {
    params: RING,
    orbits: { main: { azimuth: -6, elevation: 17, zoom: 1.08 } },
    shows: [],
    isDone: ({
      params: {
        lightPosition: [x, y, z],
      },
    }) => Math.hypot(x + 0.5, y - 3.9, z + 0.5) > 0.4,
  },
  count: {
    params: RING,
    orbits: { main: { azimuth: -6, elevation: 20, zoom: 1.2, target: [0.9, 0.95, 0.6] } },
    isDone: ({ values }) => values.hit !== undefined && values.lit,
  },
  'front-faces': { params: RING, step: 2 },
  'back-faces': { params: RING, step: 3, shows: ['numbers', 'steps'], isDone: ({ step }) => step === 'lit' },
  'eye-inside': { preset: 'eye-inside', params: RING, isDone: ({ values }) => !values.eyeInside },
  'depth-fail': { preset: 'depth-fail', params: RING, isDone: ({ values }) => values.hit !== undefined && values.lit },
}
