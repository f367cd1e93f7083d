import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'picking',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    selection: { params: { pickSize: 30 }, step: 1 },
    'color-id': { params: { click: [392, 235] }, step: 2 },
    'wide-region': { params: { click: [318, 130], pickSize: 60 }, step: 1 },
    'bounding-boxes': { params: { click: [93, 200], rayTest: 'boxes' } },
    'y-not-flipped': { params: { click: [310, 80], flipY: false } },
    'call-by-call': { params: { stepByStep: true, event: 9, pickSize: 12 } },
  },
  rules: {
    depth: { params: ['near', 'far'], holds: ({ near, far }) => far - near >= 1e-6 },
    view: {
      params: ['eyePosition', 'target'],
      holds: ({ eyePosition, target }) => Math.hypot(eyePosition[0] - target[0], eyePosition[2] - target[2]) > 1e-6,
    },
  },
  controls: ['pickSize', 'rayTest', 'event', 'flipY'],
  incidental: ['click', 'event'],
  implies: { event: { stepByStep: true } },
  relevant: { event: ({ stepByStep }) => stepByStep, rayTest: ({ stepByStep }) => !stepByStep },
  steps: ({ stepByStep }) => (stepByStep ? ['selection'] : ['selection', 'color-id', 'ray']),
  values: [
    'bySelection',
    'byColor',
    'byRay',
    'hitRecords',
    'idColor',
    'pixel',
    'ndc',
    'nearPointEye',
    'rayOrigin',
    'rayDirection',
    'distance',
    'nameStack',
    'selectBuffer',
  ],
  exercises: {
    unproject: {
      ask: ['pixel', 'ndc', 'nearPointEye'],
      given: ['click', 'windowSize', 'fovy', 'near'],
      pose: (choose): Partial<Params> => ({
        windowSize: [250, 125],
        fovy: 90,
        flipY: true,
        far: 10,
        eyePosition: [0, 1.5, 3],
        near: choose([0.5, 1]),
        click: [choose([87, 112, 137, 162]), choose([37, 62, 87])],
      }),
    },
    'pick-ray': {
      isByNameOnly: true,
      ask: ['ndc', 'rayDirection'],
      given: ['click', 'windowSize', 'fovy'],
      pose: (choose): Partial<Params> => ({
        windowSize: [250, 125],
        flipY: true,
        near: 0.5,
        far: 10,
        eyePosition: [0, 1.5, 4],
        target: [0, 1.5, 0],
        fovy: choose([60, 90]),
        click: [
          choose([12, 37, 62, 87, 112, 137, 162, 187, 212, 237]),
          choose([12, 22, 32, 42, 52, 62, 72, 82, 92, 102]),
        ],
      }),
    },
  },
  drawers: ['calls'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
