import type { Marking } from '#core'
import type { Result } from './model'
import { STAGING, type Params } from './params'

const fromPicture = { needs: STAGING }

export const marking: Marking<Params, Result> = {
  treePoint: { needs: ['treePosition', 'cameraPosition', 'cameraHeight', 'vanishingPoint', 'zoom', 'format'] },
  thirdsDistance: { needs: ['treePoint'] },
  leadingLines: fromPicture,
  positiveShare: fromPicture,
  weights: fromPicture,
  centres: fromPicture,
  balancePoint: {
    needs: ['weights', 'centres'],
    mistakes: {
      plainMean: ({ values }) =>
        [0, 1].map((axis) => values.centres.reduce((sum, centre) => sum + centre[axis] / 4, 0)),
    },
  },
}
