import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const scene = ({ dimensions }: Params): string[] => (dimensions === 2 ? ['objects', 'seed'] : ['model', 'modelUp'])
const built = (params: Params): string[] => [
  ...scene(params),
  'structure',
  'gridSize',
  'leafSize',
  'splitRule',
  'split',
]
const walked = (params: Params): string[] => [...built(params), 'origin', 'target']
const tested = (params: Params): string[] => [...walked(params), 'mailboxes']

export const marking: Marking<Params, Result> = {
  hit: { needs: (params) => [...scene(params), 'origin', 'target'] },
  inShadow: { needs: (params) => [...scene(params), 'origin', 'target'] },
  primitiveTests: { needs: tested, kind: 'count' },
  nodeVisits: {
    needs: walked,
    kind: 'count',
    mistakes: { linesOnly: ({ params, values }) => (params.structure === 'grid' ? values.nodeVisits - 1 : undefined) },
  },
  firstCell: {
    needs: walked,
    kind: 'count',
    mistakes: { fromOne: ({ values }) => values.firstCell?.map((index) => index + 1) },
  },
  lastCell: {
    needs: walked,
    kind: 'count',
    mistakes: { fromOne: ({ values }) => values.lastCell?.map((index) => index + 1) },
  },
  mailboxSkips: { needs: tested, kind: 'count' },
  primitiveCount: { needs: scene },
  nodeCount: { needs: built },
  meanCost: { needs: tested },
}
