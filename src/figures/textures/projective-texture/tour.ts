import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const closeUp = (azimuth: number, elevation: number, zoom: number, target: Params['probe']) => ({
  main: { azimuth, elevation, zoom, target },
})

export const tour: Tour<Params, Result> = {
  question: {
    orbits: closeUp(12, 17, 1.12, [-0.35, 1.25, 0]),
    shows: [],
    isDone: ({
      params: {
        projectorPosition: [x, y, z],
      },
    }) => Math.hypot(x + 1.9, y - 2.3, z - 2.4) > 0.6,
  },
  camera: { orbits: closeUp(12, 17, 1.12, [-0.35, 1.25, 0]), isDone: ({ values }) => values.outcome === 'outside' },
  rays: { params: { probe: [0.6, 0, -1.5] }, orbits: closeUp(62, 30, 1.04, [-0.6, 1, 0.15]), shows: [] },
  'per-vertex': {
    preset: 'per-vertex',
    orbits: closeUp(4, 14, 1.5, [0.5, 1.2, -1.4]),
    controls: ['divide'],
    shows: ['numbers'],
    isDone: ({ params }) => params.divide === 'fragment',
  },
  reverse: {
    preset: 'reverse-projection',
    orbits: closeUp(14, 22, 1.15, [-0.7, 1.15, 0]),
    controls: ['testQ'],
    shows: ['numbers'],
    isDone: ({ params, values }) => params.testQ && values.stpq[3] < 0,
  },
}
