import { defineFigure } from '#core'
import { marking } from './marking'
import { hasShapes, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'skinning',
  chapter: 'animation',
  params,
  presets: {
    basics: { params: {} },
    weights: { params: { display: 'weights', weight: 0.25 } },
    'collapsing-elbow': { params: { bend: 115 } },
    'candy-wrapper': { params: { bend: 0, twist: 180 } },
    'dual-quaternions': { params: { method: 'dual-quaternion', display: 'both-methods', bend: 120 } },
    'blend-shapes': { params: { display: 'blend-shapes', bend: 50 } },
  },
  controls: ['muscle', 'ridges', 'method', 'twist'],
  incidental: ['bend', 'twist', 'muscle', 'ridges'],
  relevant: { muscle: hasShapes, ridges: hasShapes },
  implies: { muscle: { display: 'blend-shapes' }, ridges: { display: 'blend-shapes' } },
  values: ['radius', 'narrowest', 'point', 'restPoint'],
  exercises: {
    'twisted-ring': {
      ask: ['radius'],
      given: ['twist', 'weight'],
      pose: (choose) => ({
        bend: 0,
        twist: choose([60, 75, 90, 100, 110, 120, 135, 140, 150, 160, 170, 180]),
        weight: choose([0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.75, 0.8]),
      }),
    },
  },
  marking,
  tour,
  drawers: ['shader'],
  layout: { pictures: 1.5 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
