import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const ORDER = ['order', 'depths']
const STATE = ['blendSrc', 'blendDst', 'premultiplied', 'clearColor']

/** All three layers cover the centre. */
const covering = ({ probe }: Params): string[] => (probe.some(Boolean) ? ['covering'] : [])

/** Drawn from the back, no layer can fail the depth test, unless two are level. */
function drawn(params: Params): string[] {
  const isSorted = params.order === 'back-to-front' && new Set(params.depths).size === 3
  return isSorted && covering(params).length === 0
    ? ['drawnLayers']
    : ['layers', ...covering(params), 'drawOrder', 'depthTest', ...(params.depthTest ? ['depths', 'depthMask'] : [])]
}

const blended = (params: Params): string[] => [...drawn(params), ...STATE, 'separateAlpha']

export const marking: Marking<Params, Result> = {
  color: {
    needs: blended,
    kind: 'color',
    mistakes: {
      otherOrder: ({ values, rerun }) =>
        rerun({ order: values.drawOrder.toReversed().join('').toLowerCase() as Params['order'], depthTest: false })
          .color,
      notWeighted: ({ rerun }) => rerun({ blendSrc: 'ONE' }).color,
    },
  },
  alpha: { needs: blended, mistakes: { alphaSquared: ({ rerun }) => rerun({ separateAlpha: false }).alpha } },
  drawOrder: { needs: ORDER },
  drawnLayers: { needs: ['layers', ...ORDER] },
  covering: { needs: ['probe'], kind: 'set' },
  history: { needs: blended },
  reference: { needs: (params) => ['layers', ...covering(params), 'depths', 'clearColor'], kind: 'color' },
  matches: { needs: blended },
}
