import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** So few that each has room for its number on a phone. Those of AB are whole. */
const LARGE_PIXELS: Partial<Params> = {
  gridSize: [10, 8],
  triangle: [
    [0.25, 4.5],
    [6.25, 0.5],
    [9.75, 7.75],
  ],
  pixel: [5, 3],
}

/** BC runs through pixel centres, P's among them. */
const PAIR: Partial<Params> = {
  ...LARGE_PIXELS,
  triangle: [
    [0.2, 0.8],
    [8.5, 0.5],
    [1.5, 7.5],
  ],
  neighbor: [9.8, 7.2],
}

export const tour: Tour<Params, Result> = {
  question: { params: LARGE_PIXELS, step: 1, shows: [] },
  edge: { params: { ...LARGE_PIXELS, pixel: [2, 2] }, step: 2, isDone: ({ values }) => values.edgeValues[2] > 0 },
  'three-edges': {
    params: LARGE_PIXELS,
    step: 4,
    isDone: ({
      values: {
        edgeValues: [bc, ca, ab],
      },
    }) => bc < 0 && ca >= 0 && ab >= 0,
  },
  weights: { params: LARGE_PIXELS, isDone: ({ values }) => values.covered && values.barycentric![2] > 0.6 },
  ties: { params: { ...PAIR, tieRule: 'all' }, controls: ['tieRule'], isDone: ({ values }) => values.gaps > 0 },
  'top-left': { params: PAIR, controls: ['tieRule'] },
}
