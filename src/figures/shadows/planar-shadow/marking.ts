import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const MATRIX = ['lightType', 'lightPosition', 'plane']
const AT_PROBE = [...MATRIX, 'probe']

export const marking: Marking<Params, Result> = {
  shadowMatrix: { needs: MATRIX, kind: 'scalable' },
  projected: { needs: AT_PROBE, kind: 'scalable' },
  shadowPoint: {
    needs: AT_PROBE,
    kind: 'point',
    mistakes: {
      notDivided: ({ values }) => values.projected.slice(0, 3),
      otherLight: ({ params, rerun }) =>
        rerun({ lightType: params.lightType === 'point' ? 'directional' : 'point' }).shadowPoint ?? undefined,
    },
  },
  outcome: { needs: AT_PROBE },
  layers: { needs: [...AT_PROBE, 'keepW', 'model', 'modelUp'], kind: 'count' },
}
