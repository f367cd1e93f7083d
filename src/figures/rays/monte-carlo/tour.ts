import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

const shows: Tour<Params, Result>[string]['shows'] = ['numbers', 'inset', 'player']

export const tour: Tour<Params, Result> = {
  area: {
    params: { samples: 6 },
    shows,
    isDone: ({ params }) => params.samples >= 200,
  },
  importance: { params: { samples: 32 }, shows, isDone: ({ values }) => (values.variance ?? 1) < 0.02 },
  cdf: { preset: 'inverse-cdf', shows, isDone: ({ values }) => values.sample < 0.5 },
  rejection: { preset: 'rejection', shows, isDone: ({ params, values }) => values.rejectedCount < params.samples },
  stratified: {
    preset: 'stratified',
    shows,
    isDone: ({ values }) => (values.standardError ?? 1) < 0.01,
  },
  mis: {
    preset: 'mis',
    params: { sampler: 'inverse-cdf' },
    controls: ['sampler'],
    shows,
    isDone: ({ params }) => params.sampler === 'mis',
  },
  hemisphere: {
    preset: 'hemisphere',
    params: { pdfPower: 0 },
    controls: ['pdfPower'],
    shows,
    isDone: ({ values }) => (values.variance ?? 1) < 0.02,
  },
}
