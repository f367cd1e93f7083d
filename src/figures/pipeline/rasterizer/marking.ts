import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT_POINT = ['triangle', 'point']
const PAIR = ['triangle', 'neighbor', 'tieRule', 'gridSize']

export const marking: Marking<Params, Result> = {
  area: { needs: ['triangle'] },
  frontFacing: { needs: ['triangle'] },
  point: { needs: ['pixel', 'gridSize'] },
  edgeValues: { needs: AT_POINT },
  barycentric: {
    needs: AT_POINT,
    mistakes: { corner: ({ values, rerun }) => rerun({ point: values.probed }).barycentric },
  },
  covered: { needs: [...AT_POINT, 'tieRule'] },
  color: { needs: [...AT_POINT, 'tieRule', 'colors'], kind: 'color' },
  depth: { needs: [...AT_POINT, 'tieRule', 'depths'] },
  span: { needs: AT_POINT },
  fragmentCount: { needs: ['triangle', 'tieRule', 'gridSize'] },
  drawnTwice: { needs: PAIR, kind: 'count' },
  gaps: { needs: PAIR, kind: 'count' },
}
