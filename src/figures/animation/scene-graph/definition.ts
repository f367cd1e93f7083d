import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { isIterating, params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const LONG_ARM = { lengths: [1.3, 1.1, 0.9, 0.7], angles: [40, -15, -15, -10] }

export const definition = defineFigure({
  id: 'scene-graph',
  chapter: 'animation',
  params,
  presets: {
    basics: { params: {} },
    traversal: { params: { traversal: 4 } },
    'two-elbows': { params: { target: [2.4, 1.3] } },
    'out-of-reach': { params: { target: [3.9, 2.1] } },
    ccd: { params: { ...LONG_ARM, method: 'ccd', target: [0, 2.6], stepCount: 2 } },
    jacobian: { params: { ...LONG_ARM, method: 'jacobian', target: [0, 2.6], stepCount: 2 } },
    singular: { params: { method: 'jacobian', target: [3.5, 1.6], damping: 0, stepCount: 6 } },
  },
  controls: ['method', 'elbow', 'damping'],
  incidental: ['angles', 'elbow'],
  relevant: {
    traversal: (all) => !isIterating(all),
    elbow: ({ target, method }) => target !== null && method === 'formula',
    stepCount: isIterating,
    damping: ({ target, method }) => target !== null && method === 'jacobian',
  },
  implies: { damping: { method: 'jacobian' } },
  values: ['tip', 'joints', 'jointAngles', 'matrix', 'distance', 'reachable'],
  exercises: {
    forward: {
      ask: ['tip'],
      given: ['lengths', 'angles'],
      pose: (choose) => ({
        lengths: [choose([3, 4, 5]), choose([2, 3]), choose([1, 2])],
        angles: [choose([30, 60, 90, 120]), choose([-60, -30, 30, 60]), choose([-90, -60, -30, 30])],
      }),
    },
    inverse: {
      ask: ['jointAngles'],
      given: ['lengths', 'target', 'elbow'],
      coversPicture: true,
      pose: (choose) => ({
        lengths: [choose([4, 5]), choose([3, 4])],
        target: [choose([2, 3, 4, 5]), choose([1, 2, 3, 4])] as Vec2,
        elbow: choose(['up', 'down']),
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
