import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const exposure = ({ adaptation }: Params): string[] => [adaptation === 'none' ? 'exposure' : 'scale']
const curve = (params: Params): string[] => ['radiance', ...exposure(params), 'curve']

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
  curve: { needs: ['operator', 'compare', 'pixel'] },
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
