import { defineFigure } from '../../../figure/defineFigure'
import type { Vec3 } from '../../../math/tuples'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'

const BEHIND_THE_EYE: Vec3[] = [
  [0, -1.1, 1],
  [1.1, 0.1, -2.9],
  [-1, 0.5, -2.7],
]

const isSymmetric = ({ projection }: Params): boolean => projection === 'perspective'
const hasSides = (all: Params): boolean => !isSymmetric(all)

export const definition = defineFigure({
  id: 'frustum-clip',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'trivial-accept': {
      params: {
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
        triangle: [
          [-0.6, 1.5, -1.4],
          [0.9, 2.3, -4],
          [-0.6, 3.2, -3],
        ],
      },
      step: 1,
    },
    'behind-the-eye': { params: { triangle: BEHIND_THE_EYE } },
    'divide-first': { params: { triangle: BEHIND_THE_EYE, order: 'divide-first' } },
    orthographic: { params: { projection: 'orthographic' } },
  },
  rules: {
    depth: { params: ['near', 'far'], holds: ({ near, far }) => far - near >= 1e-6 },
    front: {
      params: ['near', 'projection'],
      holds: ({ near, projection }) => near >= 1e-6 || projection === 'orthographic',
    },
    width: { params: ['left', 'right'], holds: ({ left, right }) => right - left >= 1e-6 },
    height: { params: ['bottom', 'top'], holds: ({ bottom, top }) => top - bottom >= 1e-6 },
  },
  controls: ['morph', 'fovy', 'near', 'far'],
  relevant: {
    fovy: isSymmetric,
    aspect: isSymmetric,
    left: hasSides,
    right: hasSides,
    bottom: hasSides,
    top: hasSides,
  },
  steps: () => ['outcodes', 'near', 'far', 'left', 'right', 'bottom', 'top', 'fan'],
  values: ['projectionMatrix', 'clipVertices', 'outcodes', 'trivial', 'clippedNdc'],
  layout: { aside: 'below', pictures: 2, height: 16, narrowHeight: 39 },
  text,
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
