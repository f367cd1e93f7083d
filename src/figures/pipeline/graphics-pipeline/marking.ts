import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const PLACED = ['model', 'modelUp', 'stride', 'offsets', 'turn', 'position']
const CULLED = [...PLACED, 'tessellation', 'geometryShader', 'cull']

export const marking: Marking<Params, Result> = {
  vertexCount: { needs: ['model'] },
  triangleCount: { needs: ['model'] },
  culledCount: { needs: CULLED },
  fragmentCount: { needs: [...CULLED, 'rows'] },
  addresses: {
    needs: ['vertex', 'stride', 'offsets'],
    kind: 'count',
    mistakes: { fromOne: ({ params, values }) => values.addresses.map((address) => address - params.stride) },
  },
  clipPosition: { needs: [...PLACED, 'vertex'] },
  windowPosition: {
    needs: ['clipPosition', 'viewportSize'],
    mistakes: {
      undivided: ({ values: { clipPosition, viewportSize } }) =>
        [...viewportSize, 1].map((size, axis) => ((clipPosition[axis] + 1) / 2) * size),
    },
  },
  viewportSize: { needs: ['rows'], kind: 'count' },
  color: { needs: [...CULLED, 'rows', 'depthTest', 'probe'], kind: 'color' },
}
