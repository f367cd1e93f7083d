import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** s from x and t from y. */
const FROM_THE_FRONT: Partial<Params> = { mapping: 'planes', tPlane: [0, 0.7, 0, 0.5] }

export const tour: Tour<Params, Result> = {
  coordinates: {
    preset: 'per-vertex',
    params: { azimuth: 18, model: 'cube', texture: 'grid' },
    isDone: ({ values: { coordinates } }) => coordinates !== null && coordinates[0] < 0.25 && coordinates[1] > 0.75,
  },
  vertices: { preset: 'per-vertex' },
  projection: {
    params: { ...FROM_THE_FRONT, azimuth: 20, elevation: 14 },
    controls: ['turn'],
    isDone: ({ params }) =>
      Math.abs(Math.sin(((params.azimuth - params.turn) * Math.PI) / 180)) > 0.85 || params.elevation > 55,
  },
  cylinder: {
    params: { elevation: 28 },
    controls: ['mapping'],
    isDone: ({ params }) => params.mapping === 'sphere' || params.mapping === 'box',
  },
  seam: {
    // A cube's large triangles make the fault a whole face wide.
    params: { model: 'cube', perVertex: true, azimuth: 166, elevation: 16, probe: [0.5, -0.3, -1] },
    controls: ['perVertex'],
    shows: [],
    isDone: ({ params }) => !params.perVertex,
  },
  space: {
    params: { ...FROM_THE_FRONT, space: 'world', azimuth: 0, elevation: 14, turn: -35 },
    controls: ['turn', 'space'],
    shows: [],
    isDone: ({ params }) => params.space === 'world' && Math.abs(params.turn + 35) >= 40,
  },
}
