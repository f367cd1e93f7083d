import { defineFigure } from '#core'
import { marking } from './marking'
import { isAffine, readStack, writeStack } from './notation'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'transform-stack',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'other-order': { params: { transforms: 'translate 3 1; scale 2' } },
    pivot: { params: { transforms: 'translate -2 0; rotate -90; translate 2 0' } },
    normals: { params: { transforms: 'scale 2.5 1; translate 2 0', showNormals: true } },
    'shear-and-reflect': { params: { transforms: 'reflect x; shear xy -1' } },
    'any-axis': {
      params: { transforms: 'translate 2.5 0 0; rotate 120 about 1 1 1', dimensions: 3, point: [1, 0.25, 0] },
    },
    singular: { params: { transforms: 'scale 2 0; rotate 30; translate 2 0' } },
  },
  rules: {
    normal: { params: ['normal'], holds: ({ normal }) => Math.hypot(...normal) > 1e-9 },
    affine: {
      params: ['transforms', 'dimensions'],
      holds: ({ transforms, dimensions }) =>
        dimensions === 3 ||
        readStack(transforms).every((one) => one.kind !== 'matrix' || one.rows.length !== 3 || isAffine(one.rows)),
    },
  },
  controls: ['dimensions', 'showNormals'],
  incidental: ['point', 'showNormals'],
  implies: { model: { dimensions: 3 } },
  relevant: { model: ({ dimensions }) => dimensions === 3, modelUp: ({ dimensions }) => dimensions === 3 },
  steps: ({ transforms }) => ['start', ...readStack(transforms).map((_, index) => `apply:${index + 1}`)],
  values: [
    'matrices',
    'matrix',
    'inverse',
    'determinant',
    'class',
    'transformedPoint',
    'normalMatrix',
    'transformedNormal',
    'naiveNormal',
  ],
  exercises: {
    compose: {
      ask: ['matrix', 'transformedPoint'],
      given: ['transforms', 'point'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const scale = `scale ${choose([2, 3])} ${choose([1, 2])}`
        const rotate = `rotate ${choose([90, -90, 180])}`
        const translate = `translate ${choose([-2, 1, 3])} ${choose([-1, 2, 4])}`
        const order = choose([
          [scale, rotate, translate],
          [translate, rotate, scale],
          [rotate, translate, scale],
        ])
        return { dimensions: 2, transforms: writeStack([...order]), point: [choose([1, 2]), choose([1, -1]), 0] }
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
