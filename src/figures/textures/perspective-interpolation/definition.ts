import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isTurning = ({ depths }: Params): boolean => depths === null

export const definition = defineFigure({
  id: 'perspective-interpolation',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    midpoint: { params: { depths: [1, 3], probe: [0.5, 0.5], texture: 'grid' } },
    'head-on': { params: { turn: 0 } },
    subdivided: { params: { subdivisions: 4, probe: [0.4, 0.7] } },
    'far-away': { params: { distance: 6 } },
  },
  controls: ['turn', 'distance', 'subdivisions', 'depths'],
  incidental: ['probe', 'showEdges'],
  relevant: { turn: isTurning, distance: isTurning },
  values: ['depths', 'linear', 'overW', 'correct', 'w'],
  exercises: {
    'correct-s': {
      ask: ['w', 'correct'],
      given: ['depths', 'probe'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        depths: [choose([1, 2]), choose([3, 4, 6])],
        probe: [choose([0.25, 0.5, 0.75]), 0.5],
        subdivisions: 1,
      }),
    },
    'over-w': {
      isByNameOnly: true,
      ask: ['overW', 'correct'],
      given: ['depths', 'probe'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const nearer = choose([1, 2])
        const further = choose([3, 4, 5, 8])
        return {
          depths: choose<Params['depths']>([
            [nearer, further],
            [further, nearer],
          ]),
          probe: [choose([0.2, 0.25, 0.4, 0.5, 0.6, 0.75]), choose([0.25, 0.5, 0.75])],
          subdivisions: 1,
        }
      },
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
