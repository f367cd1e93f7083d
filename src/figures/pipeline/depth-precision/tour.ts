import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** The gap must span a whole step at the poster's far side too, where that takes about a quarter more than at P. */
const isFightOver = ({ params, values }: { params: Params; values: Result }): boolean =>
  values.visible && params.gap > 1.25 * values.resolution

export const tour: Tour<Params, Result> = {
  question: { shows: [] },
  rounding: { controls: ['bits'], isDone: isFightOver },
  'uneven-steps': { isDone: isFightOver },
  'far-plane': { preset: 'far-moved', controls: ['far'] },
  'near-plane': {
    preset: 'near-moved',
    controls: ['near'],
    isDone: ({ params, values }) => values.resolution > params.gap,
  },
  'no-gap': {
    preset: 'coplanar',
    controls: ['offsetFactor'],
    isDone: ({ values }) => values.visible && !values.isTooClose,
  },
}
