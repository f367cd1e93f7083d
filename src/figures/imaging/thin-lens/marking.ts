import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const FOCUS = ['lens', 'dollyZoom', 'focalLength', 'focusDistance']

export const marking: Marking<Params, Result> = {
  imageDistance: {
    needs: FOCUS,
    mistakes: { added: ({ params }) => 1 / (1 / params.focalLength + 1 / params.focusDistance) },
  },
  blurDiameter: {
    needs: [...FOCUS, 'fNumber', 'objectDistance'],
    mistakes: { radius: ({ values }) => (values.blurDiameter ?? 0) / 2 },
  },
  fieldOfView: { needs: FOCUS },
  nearLimit: { needs: [...FOCUS, 'fNumber'] },
  farLimit: { needs: [...FOCUS, 'fNumber'] },
}
