import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const OPAQUE: Partial<Params> = { color: [1, 0.5, 0.1, 1] }
const BLENDED: Partial<Params> = { stencilTest: false, blend: true }

export const tour: Tour<Params, Result> = {
  question: { params: OPAQUE, step: 1, shows: [] },
  depth: {
    params: { ...OPAQUE, stencilTest: false },
    controls: ['depth'],
    isDone: ({ values }) => values.traces.every(({ stoppedBy }) => stoppedBy === null),
  },
  stencil: {
    params: { ...OPAQUE, depthTest: false, depthPass: 'KEEP' },
    controls: ['stencilFunc'],
    isDone: ({ values }) =>
      values.traces.every(
        ({ fragment, before, stoppedBy }) => !fragment || (stoppedBy === null) === (before.stencil === 0),
      ),
  },
  'in-order': { params: OPAQUE, isDone: ({ values }) => values.stoppedBy === 'depth' },
  blend: {
    params: { ...BLENDED, depthTest: false, alphaSlope: 0.1, pixel: [4, 4] },
    shows: [],
    isDone: ({ values }) => values.fragment?.color[3] === 1,
  },
  invisible: {
    params: { ...BLENDED, color: [1, 0.5, 0.1, 0.2], alphaSlope: 0.2, depth: 0.2, depthSlope: 0, pixel: [2, 4] },
    controls: ['depthMask'],
    shows: [],
    isDone: ({ values }) => values.traces.every(({ before, after }) => after.depth === before.depth),
  },
}
