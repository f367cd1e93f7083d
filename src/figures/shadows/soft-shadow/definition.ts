import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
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
    'visible-share': {
      isByNameOnly: true,
      ask: ['penumbraWidth', 'visibility'],
      given: ['lightSize', 'occluderSize', 'lightDistance', 'receiverDistance', 'probe'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const lightSize = choose([0.5, 0.8, 1, 1.2, 1.5])
        const occluderSize = choose([1.6, 2])
        const receiverDistance = choose([0.8, 1, 1.6, 2])
        const edge = (occluderSize * (2 + receiverDistance)) / 4
        const x =
          edge + (choose([-0.4, -0.3, -0.25, -0.2, -0.1, 0.1, 0.2, 0.25, 0.3, 0.4]) * lightSize * receiverDistance) / 2
        return {
          shape: 'square',
          method: 'exact',
          lightSize,
          occluderSize,
          lightDistance: 2,
          receiverDistance,
          probe: [Number(x.toFixed(4)), 0],
        }
      },
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
