import type { Marking } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const COUNTED = ['shape', 'levels', 'slices', 'stacks']
const SPREAD = ['shape', 'sigma', 'hurst', 'levels']

export const marking: Marking<Params, Result> = {
  vertexCount: {
    needs: COUNTED,
    mistakes: {
      seam: ({ params: { shape, slices, stacks } }) => (shape === 'sphere' ? (slices + 1) * (stacks + 1) : undefined),
    },
  },
  triangleCount: {
    needs: COUNTED,
    mistakes: {
      poles: ({ params: { shape, slices, stacks } }) => (shape === 'sphere' ? 2 * slices * stacks : undefined),
    },
  },
  position: { needs: ['radius', 'theta', 'phi'], kind: 'point' },
  sigmas: {
    needs: SPREAD,
    mistakes: { fromLevelZero: ({ params, values }) => values.sigmas.map((sigma) => sigma * 2 ** params.hurst) },
  },
  measuredSigmas: {
    needs: SPREAD,
    error: ({ values }) =>
      Math.max(0, ...(values.terrain?.stats ?? []).map(({ sigma, count }) => (3 * sigma) / Math.sqrt(2 * count))),
  },
}
