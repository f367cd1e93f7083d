import { defineFigure } from '#core'
import { marking } from './marking'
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
    'wagon-wheel': {
      isByNameOnly: true,
      ask: ['aliasFrequency', 'apparentTurns'],
      given: ['frequency', 'sampleRate', 'spokes'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        signal: 'sine',
        prefilter: 'none',
        sampleRate: choose([24, 25, 30, 50]),
        spokes: choose([2, 3, 4, 5, 6, 8, 10, 12]),
        frequency: choose([17, 19, 21, 22, 26, 27, 28, 29, 31, 32, 34, 37, 38, 41, 43, 44, 46, 47, 52, 56]),
      }),
    },
  },
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
