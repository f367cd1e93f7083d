import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  pinhole: {
    params: { lens: false, fNumber: 256 },
    controls: ['fNumber'],
    isDone: ({ params }) => params.fNumber <= 22,
  },
  lens: {
    params: { lens: false, fNumber: 8, objectDistance: 1000 },
    controls: ['lens'],
    isDone: ({ params }) => params.lens,
  },
  focus: { isDone: ({ values }) => (values.blurDiameter ?? 1) < 0.12 },
  aperture: {
    params: { objectDistance: 1500, fNumber: 2 },
    controls: ['fNumber'],
    isDone: ({ values }) => (values.farLimit ?? Infinity) > 1300,
  },
  zoom: { preset: 'wide-angle', controls: ['focalLength'], isDone: ({ values }) => values.fieldOfView < 25 },
  dolly: { preset: 'dolly-zoom', controls: ['focalLength'], isDone: ({ params }) => params.focalLength < 35 },
}
