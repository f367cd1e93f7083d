import { defineFigure } from '#core'
import { marking } from './marking'
import { HEIGHT, isRandom, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'supersampling',
  chapter: 'rays',
  params,
  presets: {
    jittered: { params: {} },
    regular: { params: { scene: 'zone-plate', pattern: 'regular', samples: 4, pixel: [112, 74] } },
    random: { params: { scene: 'zone-plate', pattern: 'random', samples: 4, pixel: [112, 74] } },
    poisson: { params: { pattern: 'poisson', filter: 'cone' } },
    adaptive: { params: { pattern: 'adaptive', samples: 64, pixel: [119, 44] } },
    gaussian: { params: { scene: 'zone-plate', pattern: 'regular', filter: 'gaussian', pixel: [112, 74] } },
    'three-by-three': { params: { pattern: 'regular', samples: 9 } },
    cone: { params: { pattern: 'cone' } },
  },
  rules: {
    row: { params: ['pixel'], holds: ({ pixel }) => pixel[1] < HEIGHT },
    count: { params: ['samples'], holds: ({ samples }) => Number.isInteger(Math.sqrt(samples)) },
  },
  controls: ['pattern', 'samples', 'filter'],
  incidental: ['pixel', 'seed', 'compare'],
  relevant: {
    threshold: ({ pattern }) => pattern === 'adaptive',
    seed: isRandom,
    samples: ({ pattern }) => pattern !== 'cone',
    filter: ({ pattern }) => pattern !== 'cone',
  },
  values: ['estimate', 'reference', 'samplePoints', 'minimumDistance', 'error'],
  exercises: {
    edge: {
      ask: ['estimate', 'reference'],
      given: ['pixel', 'samples'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const column = choose([100, 101, 102, 103, 120, 121, 122, 123])
        return {
          scene: 'edge',
          pattern: 'regular',
          filter: 'box',
          samples: choose([4, 16]),
          pixel: [column, 40 + Math.floor(column / 4)],
        }
      },
    },
    'four-samples': {
      isByNameOnly: true,
      ask: ['estimate'],
      given: ['pixel'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        ...{ scene: 'zone-plate', pattern: 'regular', filter: 'box', samples: 4 },
        pixel: [
          choose(Array.from({ length: 25 }, (_, step) => 95 + step)),
          choose(Array.from({ length: 12 }, (_, step) => 60 + step)),
        ],
      }),
    },
  },
  drawers: ['shader'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
