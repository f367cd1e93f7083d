import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT_THE_EDGE = { main: { azimuth: 10, elevation: 42, zoom: 1.75, target: [0.55, 0.45, 0.2] as Params['probe'] } }

export const tour: Tour<Params, Result> = {
  question: { shows: [] },
  'depth-pass': { step: 1, shows: ['inset'] },
  compare: { isDone: ({ values }) => values.lit },
  acne: {
    preset: 'acne',
    params: { mapSize: 64 },
    orbits: { main: { azimuth: 10, elevation: 36, zoom: 1.5, target: [0.3, 0.2, 0.4] } },
    controls: ['bias'],
    isDone: ({ params, values }) => params.bias > 0 && values.section?.surface.shadowed.length === 0,
  },
  'peter-panning': {
    preset: 'peter-panning',
    orbits: { main: { azimuth: 4, elevation: 27, zoom: 2.3, target: [-0.75, 0.45, 1.1] } },
    controls: ['bias'],
    isDone: ({ params, values }) => params.bias < 0.11 && !values.lit,
  },
  texels: {
    preset: 'low-resolution',
    params: { probe: [1.45, 0, 0.58] },
    orbits: AT_THE_EDGE,
    controls: ['mapSize'],
    shows: ['inset'],
  },
  pcf: {
    preset: 'pcf',
    orbits: AT_THE_EDGE,
    controls: ['filterSize'],
    isDone: ({ values }) => values.taps.length > 1 && values.visibility === 1,
  },
}
