import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  cage: { params: { levels: 1 }, controls: ['levels'], isDone: ({ params }) => params.levels >= 4 },
  points: { preset: 'masks', step: 4 },
  mask: {
    preset: 'masks',
    params: { levels: 2, probe: [0.4, 0.4, 0.7] },
    isDone: ({ values }) => values.valence === 4,
  },
  extraordinary: { params: { levels: 3 }, controls: ['scheme'], isDone: ({ params }) => params.scheme === 'loop' },
  creases: { preset: 'creases', isDone: ({ params }) => params.edits.includes('move') },
  edit: { preset: 'half-edges', isDone: ({ params }) => params.edits.includes('split') },
  simplify: {
    preset: 'simplify',
    controls: ['targetFaces', 'collapseBy'],
    isDone: ({ params }) => params.collapseBy === 'length',
  },
}
