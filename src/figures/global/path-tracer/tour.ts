import type { Tour } from '#core'
import { CORNELL_BOX, MIRROR_AND_GLASS } from '#raytracing'
import type { model } from './model'
import type { Params } from './params'

/** With no glass, a few samples give a clear picture. The pixel is on the ceiling. */
const ROOM: Partial<Params> = { scene: CORNELL_BOX, pixel: [84, 290] }

export const tour: Tour<Params, ReturnType<typeof model>> = {
  direct: { params: { ...ROOM, maxBounces: 1, samples: 4 }, shows: [], pointsAt: () => [-0.45, 0.82] },
  'one-path': { params: { ...ROOM, maxBounces: 2, samples: 1 }, shows: [] },
  average: {
    params: { ...ROOM, maxBounces: 2, samples: 4 },
    controls: ['samples'],
    shows: [],
    isDone: ({ params }) => params.samples >= 16,
  },
  bounces: {
    params: { ...ROOM, maxBounces: 2, samples: 8, termAlone: true, exposure: 1.5 },
    controls: ['maxBounces'],
    shows: [],
    isDone: ({ params }) => params.maxBounces >= 4,
  },
  luck: {
    params: { ...ROOM, maxBounces: 2, samples: 4, sampling: 'uniform' },
    controls: ['sampling'],
    shows: [],
    isDone: ({ params }) => params.sampling === 'light',
  },
  caustic: { params: { scene: MIRROR_AND_GLASS, maxBounces: 3, samples: 16, pixel: [226, 32] }, shows: [] },
}
