import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const FROM_THE_SIDE = { main: { azimuth: 58, elevation: 26, zoom: 1.05 } }

export const tour: Tour<Params, Result> = {
  question: { shows: [] },
  ray: {
    orbits: FROM_THE_SIDE,
    isDone: ({
      values: {
        mouse: [x, y],
        byRay,
      },
    }) => byRay !== 'ring' && Math.hypot(x - 93, y - 200) < 35,
  },
  boxes: {
    preset: 'bounding-boxes',
    orbits: { main: { azimuth: 32, elevation: 16, zoom: 2.3, target: [-1.2, 0.6, 0.8] } },
    controls: ['rayTest'],
    isDone: ({ params }) => params.rayTest === 'triangles',
  },
  'color-id': { preset: 'color-id', isDone: ({ values }) => values.byColor === null },
  flip: {
    preset: 'y-not-flipped',
    step: 2,
    controls: ['flipY'],
    isDone: ({ params, values }) => params.flipY && values.byColor === 'box',
  },
  selection: {
    preset: 'selection',
    orbits: FROM_THE_SIDE,
    controls: ['pickSize'],
    isDone: ({ values }) => values.hitRecords.length > 2,
  },
}
