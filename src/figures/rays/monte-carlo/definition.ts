import { defineFigure } from '#core'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'monte-carlo',
  chapter: 'rays',
  params,
  presets: {
    basics: { params: {} },
    importance: { params: { pdfPower: 1 } },
    'bad-density': { params: { pdfPower: 6, samples: 64, seed: 8 } },
    'inverse-cdf': { params: { display: 'sampling', power: 3, pdfPower: 2, samples: 48 } },
    rejection: { params: { display: 'sampling', sampler: 'rejection', pdfPower: 3, samples: 100 } },
    stratified: { params: { display: 'error', sampler: 'stratified' } },
    mis: { params: { sampler: 'mis', power: 7, pdfPower: 4, secondPeak: 0.5, samples: 40 } },
    hemisphere: { params: { domain: 'hemisphere', power: 4, pdfPower: 3, samples: 100, u: 0.25 } },
  },
  controls: ['sampler', 'display', 'pdfPower'],
  incidental: ['samples', 'seed', 'u'],
  values: ['estimate', 'variance', 'standardError', 'sample', 'contribution', 'rejectedCount'],
  exercises: {
    'one-sample': {
      ask: ['sample', 'contribution', 'variance'],
      given: ['power', 'pdfPower', 'u'],
      pose: (choose) => ({
        power: choose([4, 5, 6, 7, 8]),
        pdfPower: choose([1, 2, 3]),
        u: choose([0.1, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8]),
      }),
    },
  },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
