import { defineFigure, lensRelevance, lensRules } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const BEHIND_THE_EYE: Vec3[] = [
  [0, -1.1, 1],
  [1.1, 0.1, -2.9],
  [-1, 0.5, -2.7],
]

export const definition = defineFigure({
  id: 'frustum-clip',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'trivial-accept': {
      params: {
        cubes: false,
        triangle: [
          [-0.7, -0.7, -2.6],
          [1.6, -1.1, -5.2],
          [-0.4, 1.7, -4.6],
        ],
      },
      step: 1,
    },
    'trivial-reject': {
      params: {
        cubes: false,
        triangle: [
          [-0.6, 1.5, -1.4],
          [0.9, 2.3, -4],
          [-0.6, 3.2, -3],
        ],
      },
      step: 1,
    },
    'behind-the-eye': { params: { cubes: false, triangle: BEHIND_THE_EYE } },
    'divide-first': { params: { cubes: false, triangle: BEHIND_THE_EYE, order: 'divide-first' } },
    orthographic: {
      params: {
        projection: 'orthographic',
        triangle: [
          [-0.5, -0.55, -1.2],
          [1.1, -1.2, -5],
          [-0.5, 2.2, -4],
        ],
      },
    },
  },
  rules: lensRules,
  controls: ['morph', 'near'],
  relevant: lensRelevance,
  steps: () => ['outcodes', 'near', 'far', 'left', 'right', 'bottom', 'top', 'fan'],
  incidental: ['morph', 'cubes'],
  values: ['projectionMatrix', 'clipVertices', 'outcodes', 'trivial', 'clippedNdc'],
  exercises: {
    'clip-coordinates': {
      ask: ['projectionMatrix', 'clipVertices'],
      given: ['fovy', 'aspect', 'near', 'far', 'triangle'],
      pose(choose): Partial<Params> {
        const [near, far] = choose([
          [1, 3],
          [1, 5],
          [1, 11],
          [2, 6],
          [2, 10],
        ])
        const vertex = (x: number): Vec3 => [x, choose([-2, -1, 1, 2]), choose([-2, -3, -4, -5])]
        return {
          projection: 'perspective',
          fovy: 90,
          aspect: choose([1, 2]),
          near,
          far,
          triangle: [-2, 1, 3].map(vertex),
        }
      },
    },
  },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
