import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

export const tour: Tour<Params, ReturnType<typeof model>> = {
  mirror: { shows: [] },
  capture: { step: 1, shows: [] },
  'look-up': { params: { probe: [0.45, 0.1] }, isDone: ({ values }) => values.face === 'NEGATIVE_Y' },
  'sphere-map': {
    preset: 'sphere-map',
    params: { probe: [0.3, 0.3] },
    isDone: ({ values }) => (values.lookup?.[2] ?? 0) < -0.2,
  },
  rim: {
    preset: 'rim-distortion',
    params: { mapSize: 64, azimuth: 180 },
    controls: ['mapType'],
    shows: [],
    pointsAt: () => [0, 0, -1],
    isDone: ({ params }) => params.mapType !== 'sphere',
  },
  near: { preset: 'near-object', shows: [] },
}
