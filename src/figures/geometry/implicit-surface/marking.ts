import type { Marking } from '#core'
import type { Result } from './model'
import { SHAPE, type Params } from './params'

const MESH = { needs: [...SHAPE, 'display', 'resolution'] }
const RAY = { needs: [...SHAPE, 'display', 'probe', 'rayOrigin', 'rayTarget', 'maxSteps'] }

export const marking: Marking<Params, Result> = {
  distance: {
    needs: [...SHAPE, 'probe'],
    mistakes: {
      swapped: ({ params: { operation }, values: { toA, toB } }) =>
        operation === 'union' ? Math.max(toA, toB) : Math.min(toA, operation === 'difference' ? -toB : toB),
      sign: ({ values }) => -values.distance,
    },
  },
  volume: MESH,
  vertexCount: MESH,
  triangleCount: MESH,
  stepCount: RAY,
  hitDistance: RAY,
}
