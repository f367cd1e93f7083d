import type { Marking } from '#core'
import { dot, mix, plus, tripleAt } from '#math'
import type { Result } from './model'
import type { Params } from './params'

export const marking: Marking<Params, Result> = {
  reflectionMatrix: { needs: ['plane'] },
  reflectedLight: {
    needs: ['plane', 'lightPosition'],
    kind: 'point',
    mistakes: {
      once: ({ params, values }) => mix(params.lightPosition, values.reflectedLight, 0.5),
      longNormal: ({ params: { plane, lightPosition } }) =>
        plus(lightPosition, tripleAt(plane, 0), -2 * dot(plane, [...lightPosition, 1])),
    },
  },
  probePoint: { needs: ['plane', 'mirrorSize', 'probe'], kind: 'point' },
  probeOnMirror: { needs: ['mirrorSize', 'probe'] },
}
