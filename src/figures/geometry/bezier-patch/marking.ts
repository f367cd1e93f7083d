import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const needs = ['shape', 'points', 'patch', 'explode', 'uv']

export const marking: Marking<Params, Result> = {
  point: {
    needs,
    kind: 'point',
    mistakes: { swapped: ({ params: { uv }, rerun }) => rerun({ uv: [uv[1], uv[0]] }).point },
  },
  normal: { needs, kind: 'direction' },
  tangentU: { needs },
  tangentV: { needs },
  triangleCount: { needs: ['shape', 'tessellation'] },
  creaseAngle: { needs: [...needs, 'crease'] },
}
