import { defineFigure } from '#core'
import { HEIGHT, params } from './params'
import poster from './poster.webp'
import { FACING_MIRRORS, GLASS_BLOCK } from './scenes'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'ray-tree',
  chapter: 'rays',
  params,
  presets: {
    whitted: { params: {} },
    'ray-casting': { params: { maxDepth: 0, cellSize: 20, scan: true, pixel: [530, 70] } },
    'depth-limit': { params: { maxDepth: 2 } },
    threshold: { params: { threshold: 0.15 } },
    'total-internal-reflection': { params: { scene: GLASS_BLOCK, pixel: [200, 92], ray: 'PT' } },
    'opaque-shadows': { params: { glassShadows: 'opaque', pixel: [205, 112] } },
  },
  rules: {
    row: { params: ['pixel'], holds: ({ pixel }) => pixel[1] < HEIGHT },
    path: { params: ['ray'], holds: ({ ray }) => /^P[RT]*$/.test(ray) },
  },
  controls: ['maxDepth', 'threshold'],
  steps: ({ maxDepth }) => Array.from({ length: maxDepth + 1 }, (_, depth) => (depth ? `bounce:${depth}` : 'primary')),
  incidental: ['pixel', 'ray', 'flow'],
  values: ['color', 'rayCount', 'tree'],
  exercises: {
    mirrors: {
      ask: ['rayCount', 'color'],
      given: ['maxDepth', 'threshold'],
      coversPicture: true,
      pose: (choose) => ({
        scene: FACING_MIRRORS,
        maxDepth: choose([2, 3, 4, 5]),
        threshold: choose([0.02, 0.05, 0.1, 0.2]),
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 1.5 },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
