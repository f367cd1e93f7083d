import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const LENS = ['projection', 'near', 'far', 'eyeZ']
const offset = ({ slopes }: Params): string[] => ['offsetFactor', slopes ? 'slopes' : 'slope', 'offsetUnits']
const stored = (params: Params): string[] => [
  ...LENS,
  'bits',
  ...(params.offsetFactor || params.offsetUnits ? offset(params) : []),
]

export const marking: Marking<Params, Result> = {
  ndcDepth: { needs: LENS, mistakes: { linear: ({ rerun }) => rerun({ projection: 'orthographic' }).ndcDepth } },
  windowDepth: {
    needs: LENS,
    mistakes: {
      linear: ({ rerun }) => rerun({ projection: 'orthographic' }).windowDepth,
      stillNdc: ({ values }) => values.ndcDepth,
    },
  },
  resolution: {
    needs: [...LENS, 'bits'],
    mistakes: { linear: ({ rerun }) => rerun({ projection: 'orthographic' }).resolution },
  },
  slope: { needs: ({ slopes }) => (slopes ? ['slopes'] : [...LENS, 'tilt']) },
  offset: { needs: (params) => [...offset(params), 'bits'] },
  storedValue: {
    needs: stored,
    kind: 'count',
    mistakes: { oneTooMany: ({ values }) => Math.round(values.windowDepth * (values.largest + 1)) },
  },
  wallValue: { needs: [...LENS, 'gap', 'bits'], kind: 'count' },
  visible: { needs: (params) => [...stored(params), 'gap'] },
}
