import { defineFigure, lensRelevance, lensRules } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'
import { TRIANGLES } from './triangles'

export const definition = defineFigure({
  id: 'frustum-clip',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'trivial-accept': {
      params: {
        cubes: false,
        triangle: TRIANGLES.inside,
      },
      step: 1,
    },
    'trivial-reject': {
      params: {
        cubes: false,
        triangle: TRIANGLES.outside,
      },
      step: 1,
    },
    'behind-the-eye': { params: { cubes: false, triangle: TRIANGLES.behindTheEye } },
    'divide-first': { params: { cubes: false, triangle: TRIANGLES.behindTheEye, order: 'divide-first' } },
    orthographic: {
      params: {
        projection: 'orthographic',
        triangle: TRIANGLES.forBox,
      },
    },
    squash: {
      params: {
        ...{ forward: '+z', squashFirst: true, morph: 0.5, fovy: 56, near: 1, far: 2, cubes: false },
        triangle: [
          [-0.3, -0.3, 1],
          [0, 0.7, 1.5],
          [0.6, -0.9, 2],
        ],
      },
      orbits: { main: { azimuth: 72, elevation: 12, zoom: 1.15, target: [0, 0, -0.2] } },
    },
  },
  rules: lensRules,
  controls: ['morph', 'near'],
  relevant: lensRelevance,
  steps: () => ['outcodes', 'near', 'far', 'left', 'right', 'bottom', 'top', 'fan'],
  incidental: ['morph', 'cubes'],
  values: [
    'projectionMatrix',
    'clipVertices',
    'outcodes',
    'trivial',
    'clippedNdc',
    'squashMatrix',
    'orthographicMatrix',
    'squashed',
  ],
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
