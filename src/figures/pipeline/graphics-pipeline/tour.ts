import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'
import { stepOf } from './stages'

export const tour: Tour<Params, Result> = {
  question: { shows: [] },
  memory: {
    params: { follow: 'vertex' },
    step: stepOf('buffers'),
    controls: ['stride'],
    isDone: ({ params }) => params.stride !== 36,
  },
  vertices: {
    params: { follow: 'vertex' },
    step: stepOf('vertex'),
    controls: ['turn'],
    isDone: ({ params }) => Math.abs(params.turn - 30) >= 20,
  },
  triangles: {
    params: { position: [0, -0.75, -4.7] },
    step: stepOf('clipping'),
    isDone: ({ values }) => values.call.insideCount === values.call.emitted.length,
  },
  window: { params: { follow: 'vertex' }, step: stepOf('culling') },
  fragments: { preset: 'fragments', isDone: ({ step }) => step === 'fragment' },
  depth: { preset: 'no-depth-test', isDone: ({ params }) => params.depthTest },
}
