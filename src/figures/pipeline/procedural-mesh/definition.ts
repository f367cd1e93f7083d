import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isSphere = ({ shape }: Params): boolean => shape === 'sphere'
const isTerrain = (all: Params): boolean => !isSphere(all)

export const definition = defineFigure({
  id: 'procedural-mesh',
  chapter: 'pipeline',
  params,
  presets: {
    basics: { params: {} },
    'diamond-step': { params: { levels: 3 }, step: 4 },
    'square-step': { params: { levels: 3, probe: [0.5, 0.75] }, step: 5 },
    rough: { params: { hurst: 0.55, sigma: 0.3 } },
    midpoint: { params: { shape: 'midpoint', levels: 3, probe: [0.25, 0.5] }, step: 3 },
    profile: { params: { shape: 'profile', levels: 7, hurst: 0.8 } },
    sphere: { params: { shape: 'sphere' } },
  },
  controls: ['hurst', 'levels', 'slices', 'stacks'],
  incidental: ['probe', 'seed', 'theta', 'phi', 'slices', 'stacks'],
  relevant: {
    ...{ hurst: isTerrain, sigma: isTerrain, levels: isTerrain, seed: isTerrain, corners: isTerrain, probe: isTerrain },
    ...{ slices: isSphere, stacks: isSphere, radius: isSphere, theta: isSphere, phi: isSphere },
  },
  steps({ shape, levels }) {
    if (shape === 'sphere') return ['vertices', 'triangles', 'normals']
    const phases = shape === 'diamond-square' ? ['diamond', 'square'] : ['level']
    return [
      'corners',
      ...Array.from({ length: levels }, (_, index) => phases.map((phase) => `${phase}:${index + 1}`)).flat(),
    ]
  },
  values: ['vertexCount', 'triangleCount', 'position', 'sigmas', 'measuredSigmas'],
  exercises: {
    subdivide: {
      ask: ['sigmas', 'vertexCount', 'triangleCount'],
      given: ['sigma', 'hurst', 'levels'],
      pose: (choose): Partial<Params> => ({
        shape: 'diamond-square',
        sigma: choose([0.8, 1.6, 2.4]),
        hurst: choose([0.5, 1, 2]),
        levels: choose([2, 3, 4]),
      }),
    },
    'sphere-mesh': {
      isByNameOnly: true,
      ask: ['vertexCount', 'triangleCount', 'position'],
      given: ['slices', 'stacks', 'radius', 'theta', 'phi'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        shape: 'sphere',
        slices: choose([8, 12, 24]),
        stacks: choose([6, 8, 12]),
        radius: choose([1, 2]),
        theta: choose([30, 45, 60, 90, 120]),
        phi: choose([0, 30, 45, 60, 90]),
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
