import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** The words name parts of the duck. */
const DUCK: Partial<Params> = { texture: 'none', compare: false }
const CLAMPED: Partial<Params> = { ...DUCK, wrapS: 'CLAMP_TO_EDGE', wrapT: 'CLAMP_TO_EDGE' }

export const tour: Tour<Params, Result> = {
  nearest: {
    params: { ...CLAMPED, filter: 'NEAREST', probe: [0.58, 0.4] },
    isDone: ({
      values: {
        texels: [[column, row]],
      },
    }) => column === 5 && row === 6,
  },
  linear: { params: { ...CLAMPED, probe: [0.74, 0.76] }, isDone: ({ values }) => Math.max(...values.weights) > 0.75 },
  wrap: {
    preset: 'tiling',
    params: { ...DUCK, probe: [1.58, 0.4] },
    controls: ['wrapS'],
    isDone: ({ params }) => params.wrapS === 'MIRRORED_REPEAT',
  },
  bleeding: {
    preset: 'edge-bleeding',
    params: DUCK,
    controls: ['wrapT'],
    isDone: ({ params }) => params.wrapT !== 'REPEAT',
  },
  modulate: { preset: 'modulate', params: CLAMPED, controls: ['combine'], shows: [] },
  discard: {
    preset: 'discard',
    params: DUCK,
    controls: ['alphaThreshold'],
    isDone: ({ values }) => values.discarded === false,
  },
}
