import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'tone-mapping',
  chapter: 'lighting',
  params,
  presets: {
    basics: { params: {} },
    'clipped-window': { params: { operator: 'clamp', compare: false, showClipped: true } },
    'dark-room': { params: { operator: 'clamp', compare: false, exposure: -4 } },
    filmic: { params: { operator: 'filmic', compare: false, exposure: -0.5 } },
    'no-gamma': { params: { gamma: 1, compare: false, pixel: [110, 290] } },
    adaptation: { params: { adaptation: 'average', elapsed: 1, compare: false } },
  },
  controls: ['operator', 'exposure'],
  relevant: { elapsed: ({ adaptation }) => adaptation !== 'none', compare: ({ operator }) => operator !== 'clamp' },
  incidental: ['pixel'],
  values: ['radiance', 'scale', 'exposed', 'mapped', 'color', 'averageLuminance', 'dynamicRange', 'clippedShare'],
  exercises: {
    'reinhard-pixel': {
      ask: ['mapped', 'color'],
      given: ['radiance', 'exposure', 'gamma'],
      pose: (choose) => ({
        operator: 'reinhard' as const,
        adaptation: 'none' as const,
        compare: false,
        exposure: choose([-2, -1, 1]),
        gamma: choose([2, 2.2]),
        pixel: choose<Vec2>([
          [300, 280],
          [330, 215],
          [110, 90],
        ]),
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
