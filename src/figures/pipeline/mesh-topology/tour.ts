import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** Named, so that a page's own model does not take the place of the one whose faces the words count. */
const CUBE = { model: 'cube' }

export const tour: Tour<Params, Result> = {
  explicit: { params: { ...CUBE, table: 'explicit' } },
  indexed: {
    params: CUBE,
    isDone: ({ values: { mesh, face } }) => face !== 8 && mesh.indices.subarray(3 * face, 3 * face + 3).includes(0),
  },
  adjacency: {
    params: { ...CUBE, table: 'adjacency' },
    orbits: { main: { azimuth: -36, elevation: 28, zoom: 1 } },
    isDone: ({ values: { mesh, face } }) =>
      mesh.twinOf.subarray(3 * face, 3 * face + 3).some((twin) => Math.floor(twin / 3) === 8),
  },
  'winged-edge': { preset: 'winged-edge', params: CUBE },
  seams: {
    preset: 'open-mesh',
    params: { table: 'indexed' },
    orbits: { main: { azimuth: 28, elevation: 24, zoom: 1.25 } },
    controls: ['weld'],
    isDone: ({ params }) => params.weld,
  },
  strip: {
    preset: 'strip',
    params: { count: 5 },
    controls: ['count'],
    isDone: ({ values }) => values.primitiveCount === 6,
  },
  winding: { preset: 'culling', isDone: ({ values }) => values.frontFacing[5] === true },
}
