import type { Marking } from '#core'
import type { Result } from './model'
import { PINS, type Params } from './params'

const CUT = ['shape', 'model', 'modelUp', 'charts', 'seamEnd']
const LAYOUT = [...CUT, 'method', ...PINS]
const AT_PROBE = [...LAYOUT, 'probe']

const sumOf = (points: number[][], weightOf: (index: number) => number): number[] =>
  [0, 1].map((axis) => points.reduce((sum, point, index) => sum + weightOf(index) * point[axis], 0))

export const marking: Marking<Params, Result> = {
  flippedCount: { needs: LAYOUT },
  angleDistortion: { needs: LAYOUT },
  areaDistortion: { needs: LAYOUT },
  chartCount: { needs: ['shape', 'model', 'charts'] },
  coordinates: { needs: AT_PROBE },
  neighbors: { needs: AT_PROBE, kind: 'set' },
  weights: { needs: [...CUT, 'method', 'probe'] },
  vertex: {
    needs: AT_PROBE,
    mistakes: {
      equalWeights: ({ values: { neighbors } }) => sumOf(neighbors, () => 1 / neighbors.length),
      undivided: ({ values: { neighbors, weights } }) => weights && sumOf(neighbors, (index) => weights[index]),
    },
  },
}
