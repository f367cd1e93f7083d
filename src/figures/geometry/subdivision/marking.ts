import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const MESH = ['model', 'scheme', 'levels', 'edits', 'creaseAngle', 'display']
const COUNT = { needs: [...MESH, 'targetFaces', 'collapseBy'] }
const AT_PROBE = [...MESH, 'probe', 'modelUp']

export const marking: Marking<Params, Result> = {
  vertexCount: COUNT,
  edgeCount: COUNT,
  faceCount: COUNT,
  extraordinaryCount: { ...COUNT, listsHidden: true },
  valence: { needs: AT_PROBE, kind: 'count' },
  beta: { needs: AT_PROBE, listsHidden: true },
  point: {
    needs: AT_PROBE,
    kind: 'point',
    mistakes: {
      // A new edge point is halfway between the edge's midpoint and its two face points.
      edgePoints: ({ values: { point, faceAverage, edgeAverage, valence } }) =>
        point?.map((one, axis) => one + (faceAverage[axis] - edgeAverage[axis]) / valence),
    },
  },
}
