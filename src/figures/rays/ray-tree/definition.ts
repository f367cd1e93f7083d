import { defineFigure } from '#core'
import type { Vec3 } from '#math'
import { marking } from './marking'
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
    'hidden-object': { params: { hiddenFrom: 'camera', hiddenObject: 1, pixel: [440, 168] } },
  },
  rules: {
    hidden: {
      params: ['hiddenObject', 'hiddenFrom'],
      holds: ({ hiddenObject, hiddenFrom, scene }) => hiddenFrom === 'none' || hiddenObject < scene.objects.length,
    },
    row: { params: ['pixel'], holds: ({ pixel }) => pixel[1] < HEIGHT },
    path: { params: ['ray'], holds: ({ ray }) => /^P[RT]*$/.test(ray) },
  },
  controls: ['maxDepth', 'threshold', 'hiddenFrom'],
  relevant: { hiddenObject: ({ hiddenFrom }) => hiddenFrom !== 'none' },
  steps: ({ maxDepth }) => Array.from({ length: maxDepth + 1 }, (_, depth) => (depth ? `bounce:${depth}` : 'primary')),
  incidental: ['pixel', 'ray', 'flow'],
  values: ['color', 'rayCount', 'tree', 'direct', 'kr'],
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
    'tinted-mirrors': {
      isByNameOnly: true,
      ask: ['rayCount', 'color'],
      given: ['direct', 'kr', 'maxDepth', 'threshold'],
      coversPicture: true,
      pose(choose) {
        const kr = choose([0.2, 0.4, 0.5, 0.6])
        const emission = [0, 1, 2].map(() => choose([0.1, 0.2, 0.3, 0.4])) as Vec3
        const objects = FACING_MIRRORS.objects.map((mirror) => ({ ...mirror, kr, emission }))
        return { scene: { ...FACING_MIRRORS, objects }, maxDepth: choose([1, 2, 3]), threshold: choose([0.03, 0.1]) }
      },
    },
  },
  drawers: ['shader'],
  layout: { pictures: 1.5 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
