import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isModel = ({ shape }: Params): boolean => shape === 'model'
const hasPins = ({ method, charts }: Params): boolean => method !== 'projection' && charts === 1
const FROM_ABOVE = { main: { azimuth: 42, elevation: 34, zoom: 0.9 } }

/** The tent's apex, between four pins in a convex outline. */
const poseTent = (choose: (options: number[]) => number): Partial<Params> => ({
  ...{ shape: 'tent', charts: 1, probe: [-0.2, 0.3, 0.7] },
  pinA: [choose([0.3, 0.4, 0.5, 0.6, 0.7]), choose([0.8, 0.9, 1])],
  pinB: [choose([0, 0.1, 0.2]), choose([0.3, 0.4, 0.5, 0.6, 0.7])],
  pinC: [choose([0.3, 0.4, 0.5, 0.6, 0.7]), choose([0, 0.1, 0.2])],
  pinD: [choose([0.8, 0.9, 1]), choose([0.3, 0.4, 0.5, 0.6, 0.7])],
})

export const definition = defineFigure({
  id: 'mesh-parameterization',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    projection: { params: { method: 'projection' }, orbits: { main: { azimuth: 42, elevation: -24, zoom: 1 } } },
    tutte: { params: { method: 'tutte' } },
    harmonic: { params: { method: 'harmonic', display: 'angles' } },
    developable: { params: { shape: 'scroll' } },
    seam: { params: { shape: 'head' }, orbits: FROM_ABOVE },
    atlas: { params: { shape: 'head', charts: 9 }, orbits: FROM_ABOVE },
  },
  controls: ['method', 'display', 'unfold'],
  relevant: {
    model: isModel,
    modelUp: isModel,
    seamEnd: ({ shape, charts }) => charts === 1 && (shape === 'head' || shape === 'model'),
    texture: ({ display }) => display === 'texture',
    ...{ pinA: hasPins, pinB: hasPins, pinC: hasPins, pinD: hasPins },
  },
  implies: { model: { shape: 'model' } },
  incidental: ['probe', 'unfold', 'seamEnd'],
  values: [
    'flippedCount',
    'angleDistortion',
    'areaDistortion',
    'chartCount',
    'coordinates',
    'vertex',
    'neighbors',
    'weights',
  ],
  exercises: {
    'tutte-vertex': {
      ask: ['vertex'],
      given: ['neighbors'],
      pose: (choose): Partial<Params> => ({ ...poseTent(choose), method: 'tutte' }),
    },
    'harmonic-vertex': {
      ask: ['vertex'],
      given: ['neighbors', 'weights'],
      pose: (choose): Partial<Params> => ({ ...poseTent(choose), method: 'harmonic' }),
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
