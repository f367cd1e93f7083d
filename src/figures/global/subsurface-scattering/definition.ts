import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'subsurface-scattering',
  chapter: 'global',
  params,
  presets: {
    wax: { params: {} },
    marble: { params: { material: 'marble', scatterDistance: 0.45, modelSize: 16 } },
    milk: { params: { material: 'milk', scatterDistance: 0.41, model: 'knot', modelSize: 12, lightIntensity: 7 } },
    skin: { params: { material: 'skin', scatterDistance: 0.72, showColors: true, modelSize: 18, lightIntensity: 20 } },
    backlit: { params: { display: 'object' } },
    'thin-slab': { params: { display: 'section', thickness: 2.5, seed: 5 } },
    'wrong-scale': {
      params: {
        display: 'object',
        material: 'skin',
        scatterDistance: 2,
        modelSize: 12,
        lightPosition: [-0.95, 0.45, 0.3],
        lightIntensity: 4.5,
      },
    },
  },
  controls: ['material', 'scatterDistance', 'display'],
  incidental: ['radius', 'seed', 'walks'],
  values: [
    'enclosed',
    'profile',
    'enclosedWalks',
    'reflected',
    'transmitted',
    'absorbed',
    'unscattered',
    'meanFreePath',
    'beerTransmittance',
  ],
  exercises: {
    'beers-law': {
      ask: ['beerTransmittance'],
      given: ['meanFreePath', 'thickness'],
      pose: (choose): Partial<Params> => ({
        display: 'section',
        material: 'wax',
        scatterDistance: choose([1, 1.2, 1.4, 1.6, 1.8, 2]),
        thickness: choose([0.5, 1, 1.5, 2, 2.5, 3]),
      }),
    },
    'within-radius': {
      ask: ['profile', 'enclosed'],
      given: ['scatterDistance', 'radius'],
      pose: (choose): Partial<Params> => ({
        display: 'section',
        walks: 500,
        scatterDistance: choose([0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.5, 1.6, 1.8, 2]),
        radius: choose([0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.5]),
      }),
    },
  },
  marking,
  tour,
  drawers: ['calls', 'shader'],
  layout: { pictures: 2 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
