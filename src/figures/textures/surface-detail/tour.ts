import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

/** The words name the built-in bricks and domes. */
const ALONE: Partial<Params> = { compare: false, texture: 'none' }
const LOW_DOMES: Partial<Params> = { ...ALONE, field: 'domes', depth: 0.2, elevation: 20 }

export const tour: Tour<Params, Result> = {
  color: { params: { ...ALONE, technique: 'color' }, shows: [] },
  normal: {
    params: { ...ALONE, technique: 'normal', showFrame: true, probe: [0.715, 0.375] },
    shows: [],
    isDone: ({ params }) => params.lightDirection[0] > 0.2,
  },
  grazing: { params: { ...LOW_DOMES, technique: 'normal' }, shows: [] },
  parallax: {
    preset: 'parallax',
    params: ALONE,
    controls: ['depth'],
    isDone: ({ params }) => params.depth >= 0.1,
  },
  relief: {
    preset: 'few-steps',
    params: ALONE,
    controls: ['searchSteps', 'refinements'],
    isDone: ({ params }) => params.searchSteps * 2 ** params.refinements >= 24,
  },
  displacement: {
    params: { ...LOW_DOMES, technique: 'displacement', tessellation: 128 },
    controls: ['tessellation'],
    shows: [],
    isDone: ({ params }) => params.tessellation <= 16,
  },
}
