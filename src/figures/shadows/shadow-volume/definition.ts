import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const OVERLAP: Partial<Params> = { lightPosition: [1.9, 3.7, 0.5], probe: [-0.7, 0, 0.1] }
const EYE_INSIDE: Partial<Params> = {
  lightPosition: [-2.4, 3, -1.2],
  eyePosition: [3.2, 1.15, 1.5],
  probe: [0.4, 0, -1],
}

export const definition = defineFigure({
  id: 'shadow-volume',
  chapter: 'shadows',
  params,
  presets: {
    basics: { params: {} },
    overlap: { params: OVERLAP, buffer: 'stencil' },
    'eye-inside': { params: EYE_INSIDE },
    'depth-fail': { params: { ...EYE_INSIDE, method: 'depth-fail', probe: [0.4, 0, 0.1] } },
    'open-mesh': { params: { model: 'teapot', probe: [-0.4, 0, 0.6] } },
  },
  controls: ['method', 'showVolumes'],
  incidental: ['probe', 'lightPosition', 'eyePosition', 'showVolumes'],
  steps: ({ method }) => ['ambient', ...(method === 'depth-pass' ? ['enter', 'leave'] : ['back', 'front']), 'lit'],
  values: [
    'crossings',
    'increments',
    'decrements',
    'stencil',
    'lit',
    'blocked',
    'eyeInside',
    'silhouetteEdges',
    'closed',
    'extrusion',
    'extrudedToFloor',
  ],
  exercises: {
    'stencil-count': {
      ask: ['stencil', 'lit', 'blocked'],
      given: ['increments', 'decrements', 'eyeInside'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        method: 'depth-pass',
        model: 'torus',
        floor: true,
        lightPosition: params.lightPosition.default,
        eyePosition: params.eyePosition.default,
        ...choose<Partial<Params>>([{ probe: [0.25, 0, 0.35] }, { probe: [-0.6, 0, 0.35] }, OVERLAP, EYE_INSIDE]),
      }),
    },
    extrude: {
      isByNameOnly: true,
      ask: ['extrusion', 'extrudedToFloor'],
      given: ['lightPosition', 'probe'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        lightPosition: [choose([-1, -0.5, 1, 1.5]), choose([3, 4]), choose([-1, -0.5, 1])],
        probe: [choose([-0.25, 0, 0.5]), choose([1, 2]), choose([0, 0.25, 0.5])],
      }),
    },
  },
  drawers: ['calls', 'shader', 'history'],
  layout: { pictures: 2 },
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
