import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const AT_PIXEL = ['scene', 'pixel', 'cellSize', 'hiddenFrom', 'hiddenObject']
const needs = [...AT_PIXEL, 'maxDepth', 'threshold', 'glassShadows']

export const marking: Marking<Params, Result> = {
  color: {
    needs,
    kind: 'color',
    mistakes: { oneShort: ({ params, rerun }) => rerun({ maxDepth: Math.max(0, params.maxDepth - 1) }).color },
  },
  rayCount: { needs },
  direct: { needs: [...AT_PIXEL, 'glassShadows'], kind: 'color' },
  kr: { needs: AT_PIXEL },
}
