import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'ambient-occlusion',
  chapter: 'global',
  params,
  presets: {
    basics: { params: {} },
    constant: { params: { method: 'constant' } },
    'few-rays': { params: { rays: 4, sampling: 'uniform' } },
    falloff: { params: { falloff: 'linear', distance: 0.9, probe: [-0.2, 0, 0.35] } },
    'one-sphere': { params: { spheres: [[0, 1.4, 0, 0.7]], probe: [0, 0, 0], rays: 64 } },
    'double-counting': {
      params: {
        method: 'form-factors',
        probe: [0, 0, 0],
        spheres: [
          [-0.3, 0.75, -0.1, 0.4],
          [-0.55, 1.6, -0.3, 0.55],
          [0.6, 1.3, -0.5, 0.6],
          [0.3, 2.05, -1.05, 0.42],
        ],
      },
      orbits: { main: { azimuth: 8, elevation: 24, zoom: 0.88 } },
    },
  },
  controls: ['method', 'rays', 'distance', 'sampling'],
  incidental: ['probe', 'seed'],
  relevant: { distance: ({ falloff }) => falloff !== 'none' },
  values: ['occlusion', 'blockedRays', 'reference', 'formFactors', 'formFactorSum', 'point', 'normal'],
  exercises: {
    'two-spheres': {
      ask: ['formFactorSum', 'reference'],
      given: ['spheres'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        probe: [0, 0, 0],
        falloff: 'none',
        spheres: [
          [0, 1, 0, choose([0.3, 0.4, 0.5])],
          [0, 4, 0, choose([1, 1.6, 2.4])],
        ],
      }),
    },
    'off-axis': {
      isByNameOnly: true,
      ask: ['formFactors', 'formFactorSum'],
      given: ['spheres'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        probe: [0, 0, 0],
        falloff: 'none',
        spheres: [
          [
            ...choose([
              [0.9, 1.2, 0],
              [1.2, 0.9, 0],
              [1.2, 1.6, 0],
              [1, 1, -0.5],
            ]),
            choose([0.5, 0.6, 0.75, 0.8]),
          ],
          [
            ...choose([
              [-1.2, 1.6, 0],
              [-1.6, 1.2, 0],
              [-0.8, 1.6, -1.6],
            ]),
            choose([0.6, 0.7, 0.8, 0.9, 1]),
          ],
        ],
      }),
    },
  },
  drawers: ['shader'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
