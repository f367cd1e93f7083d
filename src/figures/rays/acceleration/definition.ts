import { defineFigure } from '#core'
import { marking } from './marking'
import { hasSplits, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isFlat = ({ dimensions }: Params): boolean => dimensions === 2

export const definition = defineFigure({
  id: 'acceleration',
  chapter: 'rays',
  params,
  presets: {
    bvh: { params: {} },
    'brute-force': { params: { structure: 'brute-force' } },
    grid: { params: { structure: 'grid' } },
    quadtree: { params: { structure: 'octree' } },
    'kd-tree': { params: { structure: 'kd-tree' } },
    bsp: { params: { structure: 'bsp' } },
    teapot: { params: { dimensions: 3, origin: [-3.6, 1.8, 5.4], target: [-2.3, 1.05, 3.5] } },
    'light-buffer': {
      params: { structure: 'light-buffer', gridSize: 4, origin: [-0.6, -0.9, 4], target: [3.6, 2.65, 2.2] },
    },
  },
  controls: ['structure', 'gridSize', 'dimensions'],
  incidental: ['origin', 'target', 'stepByStep', 'event'],
  implies: { model: { dimensions: 3 } },
  relevant: {
    gridSize: ({ structure }) => structure === 'grid' || structure === 'light-buffer',
    mailboxes: ({ structure }) => structure === 'grid',
    leafSize: (all) => hasSplits(all) || all.structure === 'octree' || all.structure === 'bsp',
    splitRule: hasSplits,
    split: hasSplits,
    event: ({ stepByStep }) => stepByStep,
    objects: isFlat,
    seed: isFlat,
    model: (all) => !isFlat(all),
    modelUp: (all) => !isFlat(all),
  },
  values: [
    'hit',
    'primitiveTests',
    'nodeVisits',
    'mailboxSkips',
    'primitiveCount',
    'nodeCount',
    'meanCost',
    'firstCell',
    'lastCell',
    'inShadow',
  ],
  exercises: {
    'grid-walk': {
      ask: ['nodeVisits'],
      given: ['gridSize', 'origin', 'target'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        structure: 'grid',
        dimensions: 2,
        objects: 0,
        gridSize: choose([4, 8]),
        origin: [-4, choose([-3.7, -2.7, -1.7]), 0],
        target: [4, choose([0.6, 1.6, 2.6]), 0],
      }),
    },
    'grid-cells': {
      isByNameOnly: true,
      ask: ['firstCell', 'lastCell', 'nodeVisits'],
      given: ['gridSize', 'origin', 'target'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        // With these tenths the ray meets no corner of a cell.
        const from = choose([-3.7, -2.7, -1.7, -0.7, 0.3, 1.3, 2.3, 3.3])
        const to = choose([-3.4, -2.4, -1.4, -0.4, 0.6, 1.6, 2.6, 3.6])
        const ray = choose<Partial<Params>>([
          { origin: [-4, from, 0], target: [4, to, 0] },
          { origin: [from, -4, 0], target: [to, 4, 0] },
        ])
        return { structure: 'grid', dimensions: 2, objects: 0, gridSize: choose([8, 16]), ...ray }
      },
    },
  },
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
