import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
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
    'either-curve': {
      isByNameOnly: true,
      ask: ['exposed', 'color'],
      given: ['radiance', 'exposure', 'operator', 'gamma'],
      pose: (choose): Partial<Params> => ({
        operator: choose(['clamp', 'reinhard']),
        adaptation: 'none',
        compare: false,
        exposure: choose([-3, -2, -1, 1, 2]),
        gamma: choose([2, 2.2, 2.4]),
        pixel: choose<Vec2>([
          [40, 40],
          [110, 40],
          [250, 280],
          [250, 360],
          [180, 280],
          [180, 120],
          [40, 280],
          [180, 360],
        ]),
      }),
    },
  },
  drawers: ['shader'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
