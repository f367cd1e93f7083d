import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'environment-map',
  chapter: 'reflection',
  params,
  presets: {
    basics: { params: {} },
    'sphere-map': { params: { mapType: 'sphere', azimuth: 0, elevation: 0 } },
    'lat-long': { params: { mapType: 'lat-long', model: 'teapot', probe: [0.2, 0.05] } },
    'eye-space': { params: { mapType: 'sphere', space: 'eye', azimuth: 110 } },
    'rim-distortion': { params: { mapType: 'sphere', azimuth: 170, elevation: 0, mapSize: 64, probe: [0.3, 0.2] } },
    'near-object': { params: { nearObject: true, compare: true } },
  },
  rules: {
    direction: { params: ['direction'], holds: ({ direction }) => !direction || Math.hypot(...direction) > 1e-9 },
  },
  controls: ['mapType', 'space', 'compare'],
  incidental: ['probe', 'azimuth', 'elevation', 'nearPosition'],
  relevant: { nearPosition: ({ nearObject }) => nearObject },
  steps: () => ['capture', 'reflect'],
  values: ['normal', 'reflected', 'lookup', 'face', 'coordinates', 'texel', 'error', 'incident'],
  exercises: {
    'cube-face': {
      ask: ['face', 'coordinates'],
      given: ['direction'],
      pose(choose): Partial<Params> {
        const major = choose([-4, 4])
        const a = choose([-3, -2, 1])
        const b = choose([-1, 2, 3])
        return {
          mapType: 'cube',
          space: 'world',
          direction: choose<Params['direction']>([
            [major, a, b],
            [a, b, major],
          ]),
        }
      },
    },
    'sphere-map': {
      isByNameOnly: true,
      ask: ['coordinates'],
      given: ['direction'],
      pose(choose): Partial<Params> {
        // Each has a whole length.
        const [a, b, c] = choose([
          [1, 2, 2],
          [2, 3, 6],
          [1, 4, 8],
          [4, 4, 7],
          [2, 6, 9],
          [6, 6, 7],
        ])
        const sizes = choose([
          [a, b, c],
          [b, c, a],
          [c, a, b],
          [b, a, c],
          [a, c, b],
          [c, b, a],
        ])
        return {
          mapType: 'sphere',
          space: 'world',
          direction: sizes.map((size) => size * choose([-1, 1])) as Params['direction'],
        }
      },
    },
  },
  drawers: ['calls', 'shader', 'history'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
