import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { shows: [] },
  world: { step: 2, controls: ['rotation'], isDone: ({ params }) => Math.abs(params.rotation - 30) >= 20 },
  eye: {
    step: 3,
    isDone: ({
      params: {
        eyePosition: [x, y, z],
      },
    }) => Math.hypot(x - 1, y - 2, z - 3) > 0.5,
  },
  clip: { step: 4, isDone: ({ values }) => !values.inside },
  ndc: { step: 5 },
  viewport: {
    params: { viewport: [400, 100, 400, 500], aspect: 1.6 },
    controls: ['aspect'],
    isDone: ({ params: { aspect, viewport } }) => Math.abs(aspect - viewport[2] / viewport[3]) < 0.07,
  },
}
