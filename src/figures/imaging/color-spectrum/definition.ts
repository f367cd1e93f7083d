import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const AMOUNTS = [0, 0.1, 0.2, 0.4, 0.5, 0.8, 1]

export const definition = defineFigure({
  id: 'color-spectrum',
  chapter: 'imaging',
  params,
  presets: {
    basics: { params: {} },
    flat: { params: { spectrum: [1, 1], display: 'observer', wavelength: 500 } },
    'one-wavelength': { params: { source: 'wavelength', wavelength: 510 } },
    surface: { params: { source: 'black-body', temperature: 5500, surface: 'leaf', display: 'none' } },
    metamer: { params: { source: 'black-body', temperature: 4000, metamer: true, display: 'none', wavelength: 670 } },
    'bad-match': {
      params: {
        source: 'black-body',
        temperature: 4000,
        metamer: true,
        surface: 'tomato',
        display: 'none',
        wavelength: 500,
      },
    },
    'black-body': { params: { source: 'black-body', display: 'none' } },
    gamuts: {
      params: {
        spectrum: [0, 0, 0, 0, 0.02, 0.06, 0.3, 0.9, 1, 0.45, 0.1, 0.03, 0, 0, 0, 0, 0, 0],
        gamut: 'rec2020',
        display: 'none',
        wavelength: 540,
      },
    },
  },
  controls: ['source', 'surface', 'temperature', 'display'],
  incidental: ['display'],
  relevant: {
    source: ({ rgb }) => !rgb,
    spectrum: ({ source, rgb }) => source === 'drawn' && !rgb,
    temperature: ({ source, rgb }) => source === 'black-body' && !rgb,
    surface: ({ rgb }) => !rgb,
    metamer: ({ rgb }) => !rgb,
  },
  implies: {
    spectrum: { source: 'drawn' },
    temperature: { source: 'black-body' },
    wavelength: { source: 'wavelength' },
  },
  values: ['xyz', 'chromaticity', 'lms', 'rgb', 'inGamut', 'metamerXyz'],
  exercises: {
    'to-chromaticity': {
      ask: ['xyz', 'chromaticity'],
      given: ['rgb'],
      pose: (choose) => ({ rgb: [choose(AMOUNTS), choose(AMOUNTS.slice(1)), choose(AMOUNTS)] as Vec3 }),
    },
  },
  marking,
  tour,
  layout: { pictures: 2 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
