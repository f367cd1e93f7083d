import type { Tour } from '#core'
import type { Vec2 } from '#math'
import type { Result } from './model'
import type { Params } from './params'

export const PIVOT: Vec2 = [3, 0]

/** How far from (x, y) the house's bottom left corner lands. It starts at the origin. */
const cornerFrom = ([x, y]: number[], { matrix }: Result): number => Math.hypot(matrix[0][2] - x, matrix[1][2] - y)

export const tour: Tour<Params, Result> = {
  matrix: { params: { transforms: 'translate 3 1' }, isDone: ({ values }) => cornerFrom([3, 1], values) > 0.4 },
  product: { isDone: ({ values }) => values.stack.map(({ kind }) => kind).join() === 'translate,scale' },
  order: { preset: 'other-order', pointsAt: () => [3, 1], isDone: ({ values }) => cornerFrom([3, 1], values) < 0.45 },
  pivot: {
    params: { transforms: 'translate -3 0; rotate -90; translate 3 0' },
    shows: ['numbers', 'steps'],
    pointsAt: () => PIVOT,
    isDone: ({ step }) => step === 'apply:1' || step === 'start',
  },
  'leaning-normal': { preset: 'normals', shows: [] },
  'normal-matrix': {
    preset: 'normals',
    isDone: ({ values: { naive, right } }) => right !== null && naive.angleTo(right) < 0.02,
  },
}
