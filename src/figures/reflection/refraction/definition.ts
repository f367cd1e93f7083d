import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const hasNamedMedia = ({ indices }: Params): boolean => indices === null

export const definition = defineFigure({
  id: 'refraction',
  chapter: 'reflection',
  params,
  presets: {
    basics: { params: {} },
    'total-internal-reflection': { params: { inside: 'water', fromInside: true, incidence: 58 } },
    brewster: { params: { incidence: 56.65 } },
    grazing: { params: { inside: 'water', incidence: 87 } },
    slab: { params: { shape: 'slab', incidence: 55 } },
    prism: { params: { shape: 'prism', incidence: 50, dispersion: 6 } },
    diamond: { params: { shape: 'prism', inside: 'diamond', incidence: 40 } },
  },
  controls: ['incidence', 'inside', 'shape'],
  incidental: ['incidence'],
  relevant: {
    outside: hasNamedMedia,
    inside: hasNamedMedia,
    fromInside: ({ shape }) => shape === 'interface',
    thickness: ({ shape }) => shape === 'slab',
    apexAngle: ({ shape }) => shape === 'prism',
  },
  values: [
    'n1',
    'n2',
    'refractedAngle',
    'criticalAngle',
    'brewsterAngle',
    'totalReflection',
    'rs',
    'rp',
    'reflectance',
    'schlick',
    'deviation',
    'spread',
    'refracted',
  ],
  exercises: {
    snell: {
      ask: ['refractedAngle', 'criticalAngle'],
      given: ['n1', 'n2', 'incidence'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        shape: 'interface',
        fromInside: true,
        indices: [1, choose([1.33, 1.5, 1.6])],
        incidence: choose([15, 20, 25, 30]),
      }),
    },
    'refracted-ray': {
      isByNameOnly: true,
      ask: ['refractedAngle', 'refracted'],
      given: ['n1', 'n2', 'incidence'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        shape: 'interface',
        fromInside: false,
        indices: [choose([1, 1.2, 1.33]), choose([1.4, 1.5, 1.6, 1.8, 2, 2.4])],
        incidence: choose([20, 25, 30, 35, 40, 45, 50, 55, 60, 70]),
      }),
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
