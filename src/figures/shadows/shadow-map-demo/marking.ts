import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const LIGHT = ['lightType', 'lightPosition', 'coneAngle', 'model', 'modelUp', 'floor']
const STORED = [...LIGHT, 'probe', 'mapSize', 'offsetFactor', 'offsetUnits']

export const marking: Marking<Params, Result> = {
  shadowMatrix: { needs: LIGHT },
  shadowCoord: { needs: ['shadowMatrix', 'probe'] },
  fragmentDepth: { needs: ['shadowCoord'], mistakes: { undivided: ({ values }) => values.shadowCoord[2] } },
  texel: { needs: ['shadowCoord', 'mapSize'], kind: 'count' },
  storedDepth: { needs: STORED },
  lit: { needs: ['shadowCoord', 'storedDepth', 'bias'] },
  visibility: { needs: [...STORED, 'bias', 'filterSize'] },
}
