import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'depth-precision',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'near-moved': { params: { near: 4 } },
    'far-moved': { params: { far: 28 } },
    'tiny-near': { params: { near: 0.001, far: 1000, bits: 24, gap: 0.008, logarithmic: true } },
    coplanar: { params: { gap: 0, bits: 24, near: 2 } },
    'polygon-offset': { params: { gap: 0, bits: 24, near: 2, offsetFactor: -1, offsetUnits: -2 } },
    orthographic: { params: { projection: 'orthographic' } },
  },
  rules: { depth: { params: ['near', 'far'], holds: ({ near, far }) => far - near >= 1e-6 } },
  controls: ['near', 'far', 'bits'],
  incidental: ['eyeZ', 'logarithmic'],
  relevant: { tilt: ({ slopes }) => slopes === null },
  values: ['ndcDepth', 'windowDepth', 'resolution', 'slope', 'offset', 'storedValue', 'wallValue', 'visible'],
  exercises: {
    'window-depth': {
      ask: ['ndcDepth', 'windowDepth', 'storedValue'],
      given: ['near', 'far', 'eyeZ', 'bits'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const [near, far, eyeZ] = choose([
          [1, 11, -2],
          [1, 11, -5],
          [1, 5, -2],
          [2, 6, -4],
          [2, 10, -4],
          [1, 9, -3],
        ])
        return { projection: 'perspective', near, far, eyeZ, bits: choose([8, 10]), offsetFactor: 0, offsetUnits: 0 }
      },
    },
    'step-size': {
      isByNameOnly: true,
      ask: ['windowDepth', 'resolution'],
      given: ['near', 'far', 'eyeZ', 'bits'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        projection: 'perspective',
        near: choose([1, 2, 4]),
        far: choose([20, 25, 40, 50]),
        eyeZ: choose([-8, -10, -12, -15, -16]),
        bits: choose([4, 5, 6, 8]),
      }),
    },
  },
  drawers: ['calls', 'shader'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
