import type { Marking } from '#core'
import type { Result } from './model'
import { DISTANCE, type Params } from './params'

export const LIGHTING = [
  'lightAmbient',
  'lightDiffuse',
  'lightSpecular',
  'matAmbient',
  'matDiffuse',
  'matSpecular',
  'matShininess',
]

export const marking: Marking<Params, Result> = {
  untranslated: { needs: [] },
  phongColor: {
    needs: ['lightPosition', ...LIGHTING],
    listsHidden: true,
    kind: 'color',
    mistakes: {
      positionAsDirection({ params, rerun }) {
        const [x, y, z] = params.lightPosition
        return rerun({ lightPosition: [x, y, z + 1 - DISTANCE] }).phongColor
      },
      noAmbient: ({ rerun }) => rerun({ matAmbient: [0, 0, 0] }).phongColor,
    },
  },
}
