import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  spectrum: { params: { display: 'none' }, shows: ['inset'], isDone: ({ values }) => values.xyz[2] > values.xyz[0] },
  cones: {
    preset: 'one-wavelength',
    params: { wavelength: 610 },
    isDone: ({ values }) => values.lms[1] > values.lms[0] && values.lms[1] > values.lms[2],
  },
  diagram: { preset: 'flat', isDone: ({ values }) => Math.abs((values.chromaticity?.[1] ?? 1 / 3) - 1 / 3) > 0.04 },
  metamer: { preset: 'metamer' },
  surface: {
    preset: 'metamer',
    params: { surface: 'lemon' },
    controls: ['surface'],
    isDone: ({ params }) => params.surface === 'tomato',
  },
  'black-body': {
    preset: 'black-body',
    controls: ['temperature'],
    isDone: ({ values }) => values.rgb[2] > values.rgb[0],
  },
  gamut: { preset: 'gamuts', params: { gamut: 'srgb' }, controls: ['gamut'], isDone: ({ values }) => values.inGamut },
}
