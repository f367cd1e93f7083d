import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const needs = ['interpolation', 'keys', 'time']

export const marking: Marking<Params, Result> = {
  value: {
    needs,
    mistakes: {
      linear: ({ rerun }) => rerun({ interpolation: 'linear' }).value,
      noTangents: ({ rerun }) => rerun({ interpolation: 'ease' }).value,
      notHalved: ({ values, rerun }) => 2 * values.value - rerun({ interpolation: 'ease' }).value,
    },
  },
  velocity: { needs },
  weights: { needs },
  overshoot: { needs: ['interpolation', 'keys'] },
}
