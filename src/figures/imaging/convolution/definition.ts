import { defineFigure } from '#core'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const grid = (at: () => number): number[][] => [0, 1, 2].map(() => [at(), at(), at()])

export const definition = defineFigure({
  id: 'convolution',
  chapter: 'imaging',
  params,
  presets: {
    basics: { params: {} },
    sharpen: { params: { kernel: 'sharpen' } },
    edges: { params: { kernel: 'sobel' } },
    median: { params: { kernel: 'median', noise: 0.14 } },
    borders: { params: { kernelSize: 7, border: 'zero', display: 'after', probe: [0.985, 0.4] } },
    separable: { params: { kernel: 'gaussian', kernelSize: 7, twoPasses: true } },
    spectrum: { params: { kernel: 'gaussian', kernelSize: 7, display: 'spectrum' } },
    flip: {
      params: {
        kernel: [
          [1, 2, 3],
          [4, 5, 6],
          [7, 8, 9],
        ],
        patch: [
          [0, 0, 0, 0, 0],
          [0, 0, 0, 0, 0],
          [0, 0, 1, 0, 0],
          [0, 0, 0, 0, 0],
          [0, 0, 0, 0, 0],
        ],
        probe: [0.3, 0.3],
        display: 'after',
      },
    },
  },
  rules: { oddSize: { params: ['kernelSize'], holds: ({ kernelSize }) => kernelSize % 2 === 1 } },
  controls: ['kernel', 'kernelSize', 'display'],
  incidental: ['probe', 'resolution'],
  relevant: {
    kernelSize: ({ kernel }) => kernel === 'box' || kernel === 'gaussian' || kernel === 'median',
    flipped: ({ kernel }) => typeof kernel !== 'string' || ['sobel-x', 'sobel-y', 'emboss'].includes(kernel),
    noise: ({ patch }) => !patch,
    resolution: ({ patch }) => !patch,
    texture: ({ patch }) => !patch,
  },
  steps: ({ twoPasses }) => (twoPasses ? ['rows', 'columns'] : []),
  values: ['result', 'neighborhood', 'separable', 'readCount'],
  exercises: {
    'one-pixel': {
      ask: ['result'],
      given: ['patch', 'kernel', 'flipped'],
      coversPicture: true,
      pose: (choose) => ({
        patch: grid(() => choose([0, 1, 2, 3, 4, 5, 6, 7, 8, 9])).map((row, y) =>
          row.map((value, x) => (x === 1 && y === 1 ? 10 * value : value)),
        ),
        kernel: grid(() => choose([-2, -1, 0, 1, 2])),
      }),
    },
  },
  marking,
  tour,
  drawers: ['calls', 'shader'],
  layout: { pictures: 2 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
