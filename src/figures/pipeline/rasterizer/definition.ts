import { defineFigure } from '#core'
import type { Vec2 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

/** BC runs through pixel centres. */
const PAIR: Partial<Params> = {
  triangle: [
    [1, 2],
    [12.5, 1.5],
    [3.5, 10.5],
  ],
  neighbor: [15, 10],
  pixel: [8, 5],
}

export const definition = defineFigure({
  id: 'rasterizer',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'edge-function': { params: {}, step: 3 },
    'shared-edge': { params: PAIR },
    'drawn-twice': { params: { ...PAIR, tieRule: 'all' } },
    gap: { params: { ...PAIR, tieRule: 'none' } },
    scanline: { params: { method: 'scanline' }, step: 3 },
    sliver: {
      params: {
        triangle: [
          [1, 1.2],
          [15, 10],
          [14.6, 10.7],
        ],
        pixel: [6, 4],
      },
    },
  },
  controls: ['method', 'tieRule'],
  relevant: { pixel: ({ point }) => point === null },
  incidental: ['pixel', 'point', 'triangle', 'colors', 'depths'],
  steps: ({ method }) =>
    method === 'scanline' ? ['box', 'crossings', 'span', 'fragments'] : ['box', 'ab', 'bc', 'ca', 'fragments'],
  values: [
    'area',
    'edgeValues',
    'barycentric',
    'covered',
    'color',
    'depth',
    'frontFacing',
    'span',
    'fragmentCount',
    'drawnTwice',
    'gaps',
    'point',
  ],
  exercises: {
    fragment: {
      ask: ['barycentric', 'depth'],
      given: ['triangle', 'depths', 'pixel'],
      pose(choose): Partial<Params> {
        const x = choose([1, 2, 3])
        const y = choose([0, 1])
        const width = choose([8, 10])
        const triangle: Vec2[] = [
          [x + 0.5, y + 0.5],
          [x + width + 0.5, y + 0.5],
          [x + 0.5, y + 10.5],
        ]
        const depths = choose([
          [0.2, 0.6, 1],
          [0, 0.4, 0.5],
          [0.8, 0.4, 0.2],
        ])
        return {
          triangle,
          neighbor: null,
          gridSize: [16, 12],
          depths: [...depths],
          pixel: [x + choose([2, 4]), y + choose([1, 2, 3])],
        }
      },
    },
    'any-point': {
      isByNameOnly: true,
      ask: ['barycentric', 'depth'],
      given: ['triangle', 'depths', 'point'],
      pose(choose): Partial<Params> {
        const lean = choose([0, 5, 10])
        const [b, c] = [1, 2].map(() => choose([1, 2, 3, 4]))
        const depth = (): number => choose([0, 0.2, 0.5, 0.8, 1])
        return {
          triangle: [
            [2, 1],
            [12, 1],
            [2 + lean, 11],
          ],
          neighbor: null,
          gridSize: [16, 12],
          point: [2 + b + (lean * c) / 10, 1 + c],
          depths: [depth(), depth(), depth()],
        }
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
