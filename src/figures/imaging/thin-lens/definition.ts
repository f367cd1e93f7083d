import { defineFigure } from '#core'
import { marking } from './marking'
import { NORMAL_LENS, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'thin-lens',
  chapter: 'imaging',
  params,
  presets: {
    basics: { params: {} },
    'far-focus': { params: { focusDistance: 3200, objectDistance: 800 } },
    'stopped-down': { params: { fNumber: 22 } },
    'no-lens': { params: { lens: false, fNumber: 22 } },
    'wide-angle': { params: { focalLength: 24, fNumber: 8 } },
    'dolly-zoom': { params: { dollyZoom: true, focalLength: 120, fNumber: 22 } },
  },
  rules: {
    canFocus: {
      params: ['focusDistance', 'focalLength', 'dollyZoom'],
      holds: ({ focusDistance, focalLength, dollyZoom }) => focusDistance > (dollyZoom ? NORMAL_LENS : focalLength),
    },
  },
  controls: ['fNumber', 'focalLength'],
  incidental: ['objectDistance'],
  values: ['imageDistance', 'blurDiameter', 'fieldOfView', 'nearLimit', 'farLimit'],
  exercises: {
    blur: {
      ask: ['imageDistance', 'blurDiameter'],
      given: ['focalLength', 'fNumber', 'focusDistance', 'objectDistance'],
      pose: (choose) => ({
        focalLength: choose([40, 50, 80, 100]),
        fNumber: choose([2, 4, 8]),
        focusDistance: choose([500, 600, 1000, 1200]),
        objectDistance: choose([400, 2000, 3000, 4000]),
      }),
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
