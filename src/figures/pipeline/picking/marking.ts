import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const PIXEL = ['click', 'windowSize', 'flipY']
const AIM = [...PIXEL, 'fovy', 'eyePosition', 'target']
const SEEN = [...AIM, 'near', 'far', 'model', 'modelUp']

export const marking: Marking<Params, Result> = {
  bySelection: { needs: [...SEEN, 'pickSize'] },
  hitRecords: { needs: [...SEEN, 'pickSize'] },
  nameStack: { needs: ['stepByStep', 'event'], kind: 'count' },
  selectBuffer: { needs: [...SEEN, 'pickSize', 'stepByStep', 'event'] },
  byColor: { needs: SEEN },
  byRay: { needs: [...SEEN, 'rayTest'], listsHidden: true },
  idColor: { needs: SEEN, kind: 'count' },
  pixel: {
    needs: PIXEL,
    kind: 'count',
    mistakes: {
      notFlipped: ({ values }) => values.mouse,
      rowTooHigh: ({ values: { pixel } }) => [pixel[0], pixel[1] + 1],
    },
  },
  ndc: {
    needs: PIXEL,
    mistakes: {
      notFlipped: ({ rerun }) => rerun({ flipY: false }).ndc,
      corner: ({ params, values }) => values.ndc.map((one, axis) => one - 1 / params.windowSize[axis]),
    },
  },
  nearPointEye: {
    needs: [...PIXEL, 'fovy', 'near'],
    kind: 'point',
    mistakes: { notFlipped: ({ rerun }) => rerun({ flipY: false }).nearPointEye },
  },
  rayOrigin: { needs: [...AIM, 'near'], kind: 'point' },
  rayDirection: {
    needs: AIM,
    kind: 'direction',
    mistakes: { notFlipped: ({ rerun }) => rerun({ flipY: false }).rayDirection },
  },
  distance: { needs: [...SEEN, 'rayTest'], listsHidden: true },
}
