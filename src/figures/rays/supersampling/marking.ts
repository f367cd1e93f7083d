import type { Marking } from '#core'
import type { Result } from './model'
import { isRandom, type Params } from './params'

const SAMPLING = ['scene', 'pattern', 'samples', 'threshold', 'seed']

/** Three standard errors of the reference's 2584 evenly spread samples, whose error falls as the power ¾. */
const REFERENCE_ERROR = 1.5 / 2584 ** 0.75

export const marking: Marking<Params, Result> = {
  estimate: {
    needs: [...SAMPLING, 'filter', 'pixel'],
    error: ({ params, values }) => (isRandom(params) ? 3 * values.error : 0),
    mistakes: {
      centreOnly: ({ rerun }) => rerun({ pattern: 'regular', filter: 'box', samples: 1 }).estimate,
      otherSide: ({ params, values }) => (params.scene === 'edge' ? 1 - values.estimate : undefined),
    },
  },
  reference: {
    needs: ({ pattern }) => ['scene', pattern === 'cone' ? 'pattern' : 'filter', 'pixel'],
    error: () => REFERENCE_ERROR,
    mistakes: { otherSide: ({ params, values }) => (params.scene === 'edge' ? 1 - values.reference : undefined) },
  },
  samplePoints: { needs: ({ pattern }) => (pattern === 'regular' ? ['pattern', 'samples'] : [...SAMPLING, 'pixel']) },
  minimumDistance: {
    needs: ({ pattern }) => (pattern === 'regular' ? ['pattern', 'samples'] : [...SAMPLING, 'pixel']),
  },
  error: { needs: [...SAMPLING, 'filter'] },
}
