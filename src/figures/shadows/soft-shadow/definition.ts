import { defineFigure } from '#core'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'soft-shadow',
  chapter: 'shadows',
  params,
  presets: {
    basics: { params: {} },
    'point-light': { params: { lightSize: 0, probe: [0.8, 0] } },
    contact: { params: { lightDistance: 3, receiverDistance: 0.5, probe: [0.7, 0] } },
    'no-umbra': { params: { lightSize: 2.6, occluderSize: 0.9, lightDistance: 2, probe: [0, 0] } },
    banding: { params: { method: 'grid', shape: 'square', lightSize: 1.6 } },
    noise: { params: { method: 'jittered', shape: 'square', lightSize: 1.6 } },
  },
  controls: ['lightSize', 'method', 'samples'],
  incidental: ['probe', 'lightSize', 'lightDistance', 'seed'],
  relevant: { samples: ({ method }) => method !== 'exact', seed: ({ method }) => method === 'jittered' },
  values: ['umbraWidth', 'penumbraWidth', 'antumbraWidth', 'visibility', 'estimate', 'region'],
  exercises: {
    widths: {
      ask: ['umbraWidth', 'penumbraWidth'],
      given: ['lightSize', 'occluderSize', 'lightDistance', 'receiverDistance'],
      pose: (choose) => ({
        lightSize: choose([0.5, 1, 1.5]),
        occluderSize: choose([1, 1.5, 2]),
        lightDistance: 2,
        receiverDistance: choose([0.5, 1, 2]),
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
