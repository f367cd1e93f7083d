import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  question: { preset: 'no-focus', controls: ['accent'], shows: [], isDone: ({ values }) => values.weights[0] > 0.33 },
  thirds: {
    params: { treePosition: [0, 0] },
    shows: ['numbers'],
    isDone: ({ values }) => values.treePoint !== null && Math.abs(Math.abs(values.treePoint[0] - 0.5) - 1 / 6) < 0.03,
  },
  balance: {
    preset: 'balance',
    params: { grovePosition: [16, -32] },
    shows: ['numbers'],
    isDone: ({ values }) => Math.abs(values.balancePoint[0] - 0.5) < 0.04,
  },
  lines: { preset: 'diagonals', shows: [] },
  shadows: {
    preset: 'shadow-lines',
    shows: ['inset'],
    isDone: ({ params }) => Math.abs(params.sunAzimuth) > 30,
  },
  space: {
    preset: 'cropping',
    params: { overlay: 'space', zoom: 0.6 },
    controls: ['zoom', 'format'],
    shows: ['numbers'],
    isDone: ({ values }) => values.positiveShare > 0.2,
  },
  color: { preset: 'warm-and-cool', controls: ['accent'], shows: [] },
}
