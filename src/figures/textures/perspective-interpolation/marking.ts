import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT_PROBE = ['depths', 'probe']

export const marking: Marking<Params, Result> = {
  depths: { needs: ['turn', 'distance'] },
  linear: { needs: [...AT_PROBE, 'subdivisions'] },
  overW: { needs: AT_PROBE },
  correct: {
    needs: AT_PROBE,
    mistakes: { onScreen: ({ params }) => params.probe, notDivided: ({ values }) => values.overW.slice(0, 2) },
  },
  w: {
    needs: AT_PROBE,
    mistakes: {
      linearW: ({ params: { probe }, values: { depths } }) => depths[0] + probe[0] * (depths[1] - depths[0]),
    },
  },
}
