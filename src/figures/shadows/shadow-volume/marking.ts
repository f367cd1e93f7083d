import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const CASTERS = ['model', 'modelUp', 'lightPosition']
const RAY = [...CASTERS, 'eyePosition', 'probe', 'floor']
const COUNTS = ['increments', 'decrements']

export const marking: Marking<Params, Result> = {
  crossings: { needs: [...RAY, 'method'] },
  increments: { needs: [...RAY, 'method'], kind: 'count' },
  decrements: { needs: [...RAY, 'method'], kind: 'count' },
  stencil: {
    needs: COUNTS,
    kind: 'count',
    mistakes: { swapped: ({ values }) => (values.decrements - values.increments) & 0xff },
  },
  lit: { needs: COUNTS },
  blocked: { needs: RAY },
  eyeInside: { needs: [...CASTERS, 'eyePosition', 'probe'] },
  silhouetteEdges: { needs: CASTERS, kind: 'count' },
  closed: { needs: ['model'] },
  extrusion: { needs: ['lightPosition', 'probe'], kind: 'direction' },
  extrudedToFloor: {
    needs: ['lightPosition', 'probe'],
    kind: 'point',
    mistakes: {
      straightDown: ({ params }) => params.probe.with(1, 0),
    },
  },
}
