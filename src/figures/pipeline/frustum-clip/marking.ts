import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const LENS = ['projection', 'fovy', 'aspect', 'left', 'right', 'bottom', 'top', 'near', 'far', 'forward']
const ALL = [...LENS, 'triangle', 'order']

export const marking: Marking<Params, Result> = {
  projectionMatrix: { needs: LENS },
  squashMatrix: { needs: ['projection', 'near', 'far', 'forward'] },
  orthographicMatrix: { needs: LENS },
  squashed: { needs: ['projection', 'near', 'far', 'forward', 'triangle'] },
  clipVertices: {
    needs: [...LENS, 'triangle'],
    mistakes: { divided: ({ values }) => values.clipVertices.map((clip) => clip.map((one) => one / clip[3])) },
  },
  outcodes: { needs: ALL },
  trivial: { needs: ALL },
  clippedNdc: { needs: ALL, kind: 'cycle' },
}
