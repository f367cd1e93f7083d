import type { Marking } from '#core'
import type { Result } from './model'
import { SIZE, type Params } from './params'

const exposure = ({ adaptation }: Params): string[] => [adaptation === 'none' ? 'exposure' : 'scale']
const isClamped = ({ compare, pixel }: Params): boolean => compare && pixel[0] < SIZE[0] / 2
const curve = (params: Params): string[] => [
  'radiance',
  ...exposure(params),
  isClamped(params) && params.operator !== 'clamp' ? 'compare' : 'operator',
  ...(isClamped(params) ? ['pixel'] : []),
]

export const marking: Marking<Params, Result> = {
  radiance: { needs: ['pixel'], kind: 'color' },
  scale: {
    needs: ({ adaptation }) => [
      'exposure',
      ...(adaptation === 'none'
        ? []
        : ['adaptation', 'elapsed', adaptation === 'probe' ? 'radiance' : 'averageLuminance']),
    ],
  },
  exposed: { needs: (params) => ['radiance', ...exposure(params)], kind: 'color' },
  mapped: { needs: curve, kind: 'color', mistakes: { notExposed: ({ rerun }) => rerun({ exposure: 0 }).mapped } },
  color: {
    needs: (params) => [...curve(params), 'gamma'],
    kind: 'color',
    mistakes: {
      notExposed: ({ rerun }) => rerun({ exposure: 0 }).color,
      gammaUpsideDown: ({ params, values }) => values.mapped.map((channel) => channel ** params.gamma),
    },
  },
  averageLuminance: { needs: [] },
  dynamicRange: { needs: [] },
  clippedShare: { needs: (params) => ['operator', ...exposure(params)] },
}
