import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT_THE_LAMP = { main: { azimuth: -33, elevation: 16, zoom: 1.3, target: [0, 0, 0] as [number, number, number] } }

export const tour: Tour<Params, Result> = {
  flux: { step: 1, orbits: AT_THE_LAMP, shows: [] },
  intensity: { preset: 'solid-angle', isDone: ({ values }) => values.receivedFlux < 1.5 },
  'inverse-square': {
    preset: 'inverse-square',
    controls: ['distance'],
    isDone: ({ params }) => Math.abs(params.distance - 1.5) < 0.11,
  },
  cosine: {
    params: { distance: 2, tilt: 25 },
    controls: ['tilt'],
    isDone: ({ params }) => Math.abs(Math.abs(params.tilt) - 60) <= 3,
  },
  radiance: { preset: 'radiance', isDone: ({ params }) => params.distance <= 2 },
  lumens: {
    preset: 'photometry',
    params: { sourceRadius: 0.45 },
    orbits: { main: { ...AT_THE_LAMP.main, zoom: 1.05 } },
    controls: ['wavelength'],
    isDone: ({ values }) => values.efficacy > 670,
  },
}
