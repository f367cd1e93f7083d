import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  field: { params: { operation: 'union' }, isDone: ({ values }) => values.distance < 0 },
  csg: { preset: 'difference', controls: ['operation'], isDone: ({ params }) => params.operation === 'intersection' },
  blend: {
    params: { separation: 2.1, smoothness: 0.8 },
    isDone: ({ params }) => params.separation > 2 + params.smoothness / 2,
  },
  tracing: { preset: 'sphere-tracing', isDone: ({ values }) => values.trace?.outcome === 'miss' },
  grazing: { preset: 'out-of-steps', controls: ['maxSteps'], isDone: ({ values }) => values.hitDistance !== null },
  squares: {
    preset: 'marching-squares',
    shows: ['numbers', 'player'],
    isDone: ({ values: { march } }) => march !== undefined && march.index === march.cells.length - 1,
  },
  cubes: { preset: 'coarse-grid', controls: ['resolution'], isDone: ({ values }) => values.triangleCount > 1000 },
}
