import type { Tour } from '#core'
import type { model } from './model'
import type { Params } from './params'

/** Enough objects for a tree to test fewer boxes than a list does. The target is clear of the hit. */
const CROWD: Partial<Params> = { objects: 20, target: [3.5, 2.52, 0] }

export const tour: Tour<Params, Awaited<ReturnType<typeof model>>> = {
  'brute-force': { preset: 'brute-force', params: CROWD },
  boxes: {
    params: { ...CROWD, structure: 'boxes' },
    isDone: ({ values }) => values.events.filter(({ kind, node }) => kind === 'entered' && node > 0).length === 1,
  },
  hierarchy: { params: CROWD },
  walk: {
    params: { ...CROWD, stepByStep: true, event: 1 },
    shows: ['numbers', 'player'],
    isDone: ({ params, values }) => values.events.slice(0, params.event).some(({ kind }) => kind === 'hit'),
  },
  grid: {
    preset: 'grid',
    params: { ...CROWD, gridSize: 3 },
    controls: ['gridSize'],
    isDone: ({ values }) => values.nodeVisits > values.primitiveTests && values.primitiveTests > 0,
  },
  teapot: {
    preset: 'teapot',
    orbits: { main: { azimuth: 10, elevation: 14, zoom: 1.1 } },
    controls: ['structure'],
    isDone: ({ values }) => values.primitiveTests === values.primitiveCount,
  },
}
