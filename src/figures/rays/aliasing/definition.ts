import { defineFigure } from '#core'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'aliasing',
  chapter: 'rays',
  params,
  presets: {
    alias: { params: {} },
    'enough-samples': { params: { frequency: 3 } },
    nyquist: { params: { frequency: 5, phase: 90 } },
    'wagon-wheel': { params: { frequency: 20, sampleRate: 24, spokes: 4, prefilter: 'none' } },
    'sharp-edges': { params: { signal: 'square', frequency: 2.2, sampleRate: 16 } },
    prefilter: { params: { signal: 'square', frequency: 2.2, sampleRate: 16, prefilter: 'ideal' } },
    reconstruction: { params: { frequency: 2, reconstruction: 'nearest' } },
  },
  controls: ['frequency', 'sampleRate'],
  incidental: ['frame'],
  values: ['aliasFrequency', 'nyquistFrequency', 'aliased', 'apparentTurns', 'samples'],
  exercises: {
    alias: {
      ask: ['nyquistFrequency', 'aliasFrequency'],
      given: ['frequency', 'sampleRate'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        signal: 'sine',
        prefilter: 'none',
        frequency: choose([7, 11, 13, 17, 19, 23]),
        sampleRate: choose([8, 10, 12, 16, 20]),
      }),
    },
  },
  layout: { pictures: 2 },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
