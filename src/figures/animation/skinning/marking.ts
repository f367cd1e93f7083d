import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const marking: Marking<Params, Result> = {
  radius: {
    needs: ['method', 'twist', 'weight', 't'],
    mistakes: {
      squared: ({ values }) => values.radius ** 2,
      halfway: ({ rerun }) => rerun({ weight: 0.5 }).radius,
      rigid: ({ rerun }) => rerun({ method: 'dual-quaternion' }).radius,
    },
  },
  narrowest: { needs: ['method', 'bend', 'twist', 'weight', 't'] },
  point: {
    needs: ['method', 'bend', 'twist', 'weight', 't', 'restPoint'],
    kind: 'point',
  },
  restPoint: { needs: ['weight', 'blendWidth', 't', 'display', 'muscle', 'ridges'], kind: 'point' },
}
