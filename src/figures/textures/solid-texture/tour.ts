import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

/** With no handles round it, the solid can fill the picture. */
const CLOSE = { main: { azimuth: 26, elevation: 20, zoom: 1.12 } }

export const tour: Tour<Params, ReturnType<typeof model>> = {
  carved: {
    params: { cut: 1.1 },
    orbits: CLOSE,
    controls: ['cut'],
    shows: [],
    isDone: ({ params }) => params.cut <= 0.1,
  },
  function: {
    params: { pattern: 'stripes', frequency: 1.5, probe: [0.17, 0.5, 0.63] },
    orbits: CLOSE,
    isDone: ({ values }) => values.value < 0.4,
  },
  noise: {
    preset: 'threshold',
    orbits: CLOSE,
    controls: ['frequency'],
    shows: [],
    isDone: ({ params }) => params.frequency >= 6,
  },
  turbulence: {
    preset: 'turbulence',
    params: { octaves: 1 },
    orbits: CLOSE,
    controls: ['octaves'],
    shows: [],
    isDone: ({ params }) => params.octaves >= 4,
  },
  marble: {
    preset: 'marble',
    params: { amount: 0 },
    orbits: CLOSE,
    controls: ['amount'],
    shows: [],
    isDone: ({ params }) => params.amount >= 0.7,
  },
  wood: {
    params: { amount: 0, cut: 0.45, cutNormal: [0, 1, 0.25] },
    orbits: { main: { azimuth: 26, elevation: 35, zoom: 1.05 } },
    controls: ['amount'],
    shows: [],
    isDone: ({ params }) => params.amount >= 0.5,
  },
}
