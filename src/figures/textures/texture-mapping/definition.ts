import { defineFigure } from '#core'
import { marking } from './marking'
import { hasSeam, isTwoPart, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isComputed = ({ mapping }: Params): boolean => mapping !== 'vertex'
const hasPlanes = ({ mapping }: Params): boolean => mapping === 'planes'

export const definition = defineFigure({
  id: 'texture-mapping',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    'per-vertex': { params: { mapping: 'vertex', model: 'cube', azimuth: 30, probe: [0.45, -0.3, 1] } },
    planes: { params: { mapping: 'planes' } },
    box: { params: { mapping: 'box', model: 'sphere', azimuth: 35, probe: [-0.1, 0.3, 0.95] } },
    'seam-and-pole': {
      params: {
        mapping: 'sphere',
        objectMapping: 'centroid',
        model: 'sphere',
        perVertex: true,
        azimuth: 165,
        elevation: 40,
        probe: [0.6, 0.4, -0.7],
      },
    },
    'front-seam': { params: { seam: '+z', mapping: 'sphere', model: 'sphere', azimuth: 20, probe: [0.7, 0.1, 0.7] } },
    reflected: { params: { mapping: 'sphere', objectMapping: 'reflected', probe: [0.15, 0, 0.55] } },
    'world-space': {
      params: {
        mapping: 'plane',
        space: 'world',
        shift: 0.3,
        elevation: 6,
        azimuth: 25,
        probe: [-0.3, 0, 0.5],
      },
    },
  },
  controls: ['mapping', 'turn'],
  relevant: {
    probe: ({ point }) => point === null,
    objectMapping: isTwoPart,
    seam: hasSeam,
    perVertex: isTwoPart,
    space: isComputed,
    sPlane: hasPlanes,
    tPlane: hasPlanes,
  },
  incidental: ['probe', 'point', 'turn', 'shift', 'azimuth', 'elevation', 'lighting'],
  values: ['point', 'intermediatePoint', 'coordinates', 'radius', 'normal', 'cylinderHeight'],
  exercises: {
    planes: {
      ask: ['coordinates'],
      given: ['sPlane', 'tPlane', 'point'],
      pose: (choose): Partial<Params> => ({
        ...{ mapping: 'planes', space: 'object', model: 'cube' },
        sPlane: [choose([0.25, 0.5]), 0, choose([-0.25, 0.25]), 0.5],
        tPlane: [choose([0, 0.25]), choose([0.25, 0.5]), 0, choose([0.25, 0.5])],
        probe: [choose([-0.4, 0.4, 0.8]), choose([-0.2, 0.4, 0.6]), 1],
      }),
    },
    'posed-planes': {
      isByNameOnly: true,
      ask: ['coordinates'],
      given: ['sPlane', 'tPlane', 'point'],
      pose(choose): Partial<Params> {
        const weight = (): number => choose([-0.5, -0.25, 0.25, 0.5, 1])
        const coordinate = (): number => choose([-0.8, -0.4, 0.2, 0.6, 1])
        return {
          mapping: 'planes',
          space: 'object',
          model: 'cube',
          sPlane: [weight(), weight(), weight(), 0.5],
          tPlane: [weight(), weight(), weight(), 0.25],
          point: [coordinate(), coordinate(), 1],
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
