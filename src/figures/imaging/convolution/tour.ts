import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  window: {
    params: { probe: [0.2, 0.5], resolution: 48 },
    shows: ['numbers', 'inset', 'player'],
    isDone: ({ params }) => params.probe[0] > 0.8,
  },
  weights: { preset: 'sharpen', controls: ['kernel'], isDone: ({ params }) => params.kernel !== 'sharpen' },
  edges: { preset: 'edges', params: { probe: [0.63, 0.5] }, isDone: ({ values }) => (values.result ?? 0) > 300 },
  median: {
    preset: 'median',
    params: { kernel: 'box' },
    controls: ['kernel'],
    isDone: ({ params }) => params.kernel === 'median',
  },
  borders: {
    preset: 'borders',
    controls: ['border'],
    isDone: ({ params }) => ['clamp', 'mirror'].includes(params.border),
  },
  separable: {
    preset: 'separable',
    step: 1,
    shows: ['numbers', 'inset', 'steps'],
    isDone: ({ step }) => step === 'columns',
  },
  spectrum: { preset: 'spectrum', controls: ['kernel'], shows: ['inset'] },
}
