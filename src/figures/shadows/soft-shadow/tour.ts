import type { Tour } from '#core'
import type { Vec3 } from '#math'
import type { Result } from './model'
import type { Params } from './params'

const AT_THE_SHADOW = { main: { azimuth: 14, elevation: 36, zoom: 1.65, target: [0, 0.45, 0] as Vec3 } }

export const tour: Tour<Params, Result> = {
  question: {
    params: { lightSize: 0, probe: [1.5, 0] },
    controls: ['lightSize'],
    shows: [],
    isDone: ({ values }) => values.penumbraWidth > 0.3,
  },
  'look-up': { params: { lightSize: 1.6 }, isDone: ({ values }) => values.region === 'umbra' },
  contact: { params: { lightSize: 1.6 }, shows: [], isDone: ({ params }) => params.receiverDistance < 0.6 },
  'no-umbra': { preset: 'no-umbra', controls: ['lightSize'], isDone: ({ values }) => values.umbraWidth > 0 },
  banding: { preset: 'banding', orbits: AT_THE_SHADOW, controls: ['samples'] },
  noise: { preset: 'noise', orbits: AT_THE_SHADOW, controls: ['samples'], isDone: ({ params }) => params.samples >= 8 },
}
