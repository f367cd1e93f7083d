import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const SHAPE = ['basis', 'points', 'join', 'degree', 'clamped', 'pointWeights', 'knots']
const AT_T = [...SHAPE, 't']

export const marking: Marking<Params, Result> = {
  point: {
    needs: AT_T,
    kind: 'point',
    mistakes: { backwards: ({ params, rerun }) => rerun({ t: 1 - params.t }).point },
  },
  tangent: {
    needs: AT_T,
    mistakes: { noFactor: ({ params, values }) => values.tangent.map((one) => one / (params.points.length - 1)) },
  },
  weights: { needs: AT_T },
  curvature: { needs: AT_T },
  length: { needs: SHAPE },
}
