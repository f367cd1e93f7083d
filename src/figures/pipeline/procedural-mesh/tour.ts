import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { controls: ['seed'], shows: [], isDone: ({ params }) => params.seed !== 9 },
  midpoint: { preset: 'profile', step: 2 },
  repeat: {
    preset: 'profile',
    params: { probe: [0.4, 0.6] },
    step: 4,
    shows: ['steps'],
    isDone: ({ step }) => step === 'level:7',
  },
  roughness: {
    preset: 'profile',
    params: { hurst: 0.2 },
    controls: ['hurst'],
    shows: [],
    isDone: ({ params }) => params.hurst >= 1.1,
  },
  diamond: { preset: 'diamond-step', isDone: ({ params }) => Math.min(...params.probe) < 0.5 },
  square: {
    preset: 'square-step',
    // Outside this diamond, the nearest of the step's points is on the border.
    isDone: ({
      params: {
        probe: [x, y],
      },
    }) => Math.abs(x - 0.5) + Math.abs(y - 0.5) > 0.5,
  },
  sphere: { preset: 'sphere', step: 2, isDone: ({ params }) => Math.abs(params.theta - 90) > 85 },
}
