import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

export const tour: Tour<Params, ReturnType<typeof model>> = {
  ray: {
    orbits: { main: { azimuth: 14, elevation: 20, zoom: 1.08 } },
    shows: [],
    isDone: ({ values }) => (values.t ?? 0) > 3,
  },
  quadratic: { isDone: ({ values }) => values.discriminant! < 0 },
  behind: { params: { origin: [-0.5, -0.1, 0.3] }, isDone: ({ values }) => values.outcome === 'behind' },
  parallel: {
    preset: 'parallel',
    orbits: { main: { azimuth: 0, elevation: -3, zoom: 1 } },
    isDone: ({ values }) => values.hit,
  },
  triangle: { preset: 'triangle', isDone: ({ values }) => values.outcome === 'miss' },
  slabs: { preset: 'box', isDone: ({ values }) => values.outcome === 'miss' },
}
