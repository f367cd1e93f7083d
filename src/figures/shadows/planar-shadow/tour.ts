import type { Tour } from '#core'
import type { Vec3 } from '#math'
import type { Result } from './model'
import type { Params } from './params'

const AT_THE_SHADOW = { main: { azimuth: 8, elevation: 32, zoom: 1.65, target: [0.2, 0.65, 0.2] as Vec3 } }
const AT_THE_EDGE = { main: { azimuth: 8, elevation: 30, zoom: 1.35, target: [0.7, 0.55, 0.3] as Vec3 } }
/** Named, since a page's own model might not reach past the floor. */
const TEAPOT = { model: 'teapot' }

export const tour: Tour<Params, Result> = {
  question: {
    params: { opacity: 0 },
    isDone: ({
      params: {
        probe: [x, y],
      },
    }) => Math.hypot(x - 0.1, y - 1.35) > 0.25,
  },
  flatten: { isDone: ({ params }) => params.lightPosition[1] < 3.2 },
  'z-fighting': {
    preset: 'z-fighting',
    orbits: AT_THE_SHADOW,
    controls: ['polygonOffset'],
    shows: [],
    isDone: ({ params }) => params.polygonOffset,
  },
  'double-blending': { preset: 'double-blending', orbits: AT_THE_SHADOW, controls: ['opacity'], shows: [] },
  spill: { preset: 'spill', params: TEAPOT, orbits: AT_THE_EDGE, shows: [], pointsAt: () => [2.6, 0, 0.95] },
  stencil: {
    preset: 'stencil',
    params: TEAPOT,
    step: 2,
    orbits: AT_THE_SHADOW,
    shows: ['steps'],
    isDone: ({ step }) => step === 'occluder',
  },
  'false-shadow': {
    preset: 'false-shadow',
    orbits: { main: { azimuth: 8, elevation: 20, zoom: 1.6, target: [0, 0.8, 0] } },
    controls: ['keepW'],
    isDone: ({ params }) => params.keepW,
  },
}
