import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { isMarching, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isTracing = ({ display }: Params): boolean => display === 'tracing'

export const definition = defineFigure({
  id: 'implicit-surface',
  chapter: 'geometry',
  params,
  presets: {
    basics: { params: {} },
    difference: { params: { operation: 'difference', separation: 1, probe: [0.2, 0.55, 0] } },
    'sphere-tracing': { params: { display: 'tracing' } },
    'out-of-steps': { params: { display: 'tracing', rayOrigin: [-2.2, 1.14], rayTarget: [2.2, 0.9], maxSteps: 10 } },
    'marching-squares': { params: { display: 'squares', resolution: 4, probe: [1.62, 0.62, 0] }, step: 2 },
    'marching-cubes': { params: { display: 'cubes', resolution: 6, probe: [0.35, 0.33, 0.72] }, step: 1 },
    'coarse-grid': {
      params: { display: 'cubes', operation: 'difference', separation: 1, resolution: 8, probe: [-0.6, 0.55, 0.82] },
      orbits: { cubes: { azimuth: 40, elevation: 16, zoom: 1.1 } },
    },
  },
  controls: ['display', 'operation', 'resolution', 'maxSteps', 'smoothness'],
  incidental: ['probe', 'rayOrigin', 'rayTarget', 'radius', 'separation'],
  relevant: {
    smoothness: ({ operation }) => operation === 'blend',
    rayOrigin: isTracing,
    rayTarget: isTracing,
    maxSteps: isTracing,
    resolution: isMarching,
  },
  implies: {
    rayOrigin: { display: 'tracing' },
    rayTarget: { display: 'tracing' },
    maxSteps: { display: 'tracing' },
    resolution: { display: 'cubes' },
  },
  steps: ({ display }) =>
    display === 'squares' ? ['signs', 'march', 'whole'] : display === 'cubes' ? ['march', 'whole'] : [],
  values: ['distance', 'volume', 'vertexCount', 'triangleCount', 'stepCount', 'hitDistance'],
  exercises: {
    'csg-distance': {
      ask: ['distance'],
      given: ['operation', 'radius', 'separation', 'probe'],
      pose: (choose) => ({
        operation: choose(['union', 'intersection', 'difference']),
        radius: choose([1.5, 2, 2.5, 3]),
        separation: 2,
        probe: [choose([-3, -2, -1, 1, 2, 3]), choose([-2, -1.5, -1, 0.5, 1, 1.5, 2, 2.5]), 0] as Vec3,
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
