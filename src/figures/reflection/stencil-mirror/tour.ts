import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { shows: [] },
  'second-scene': {
    preset: 'no-stencil',
    orbits: { main: { azimuth: 52, elevation: 26, zoom: 0.84, target: [0, 0.35, -1.1] } },
    shows: [],
  },
  mask: { step: 1, shows: ['inset'], isDone: ({ step }) => step === 'reflected' },
  'glass-and-room': { step: 2, shows: ['inset'], isDone: ({ step }) => step === 'real' },
  winding: {
    preset: 'winding-not-flipped',
    controls: ['flipWinding'],
    shows: ['inset'],
    isDone: ({ params }) => params.flipWinding,
  },
  lights: { preset: 'lights-not-reflected', controls: ['reflectLights'], isDone: ({ params }) => params.reflectLights },
  'clip-plane': {
    preset: 'no-clip-plane',
    controls: ['clipPlane'],
    shows: [],
    isDone: ({ params }) => params.clipPlane,
  },
}
