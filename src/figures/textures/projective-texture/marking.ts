import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const PLACE = ['projectorPosition', 'projectorTarget']
const PROJECTOR = [...PLACE, 'fovy', 'aspect']
const AT_PROBE = [...PROJECTOR, 'probe']

export const marking: Marking<Params, Result> = {
  aspect: { needs: ['texture'] },
  textureMatrix: { needs: PROJECTOR },
  inProjector: { needs: [...PLACE, 'probe'], kind: 'point' },
  clip: { needs: AT_PROBE },
  stpq: { needs: AT_PROBE },
  coordinates: {
    needs: AT_PROBE,
    mistakes: {
      noBias: ({ values }) => values.coordinates?.map((one) => 2 * one - 1),
      notDivided: ({ values }) => values.stpq.slice(0, 2),
    },
  },
  perVertex: { needs: [...AT_PROBE, 'subdivisions', 'floor', 'modelUp'], listsHidden: true },
  outcome: {
    needs: ({ divide }) => [
      ...AT_PROBE,
      'testQ',
      ...(divide === 'vertex' ? ['divide', 'subdivisions', 'floor', 'modelUp'] : []),
    ],
  },
}
