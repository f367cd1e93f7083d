import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const isPainted = ({ method }: Params): boolean => method === 'paint'
const KNOT: Partial<Params> = { model: 'knot', probe: [0.2, 1.5, 0.12] }
const LOW_LIGHT: Partial<Params> = { lightPosition: [-1.5, 3.2, -1], receiverSize: [3.6, 3] }

export const definition = defineFigure({
  id: 'planar-shadow',
  chapter: 'shadows',
  params,
  presets: {
    basics: { params: {} },
    'z-fighting': { params: { polygonOffset: false } },
    'double-blending': { params: { opacity: 0.3, ...KNOT } },
    spill: { params: LOW_LIGHT },
    stencil: { params: { ...LOW_LIGHT, method: 'stencil' } },
    'false-shadow': { params: { lightPosition: [-0.2, 0.72, 0.25], keepW: false, ...KNOT } },
    'any-plane': { params: { method: 'stencil', lightType: 'directional', plane: [-0.25, 1, 0.15, 0] } },
  },
  rules: { normal: { params: ['plane'], holds: ({ plane }) => Math.hypot(...plane.slice(0, 3)) > 1e-12 } },
  controls: ['method', 'lightType'],
  incidental: ['probe', 'lightPosition', 'plane'],
  relevant: { polygonOffset: isPainted, opacity: isPainted, keepW: ({ lightType }) => lightType === 'point' },
  steps: (chosen) =>
    isPainted(chosen) ? ['receiver', 'shadow', 'occluder'] : ['mark', 'unmark', 'darken', 'occluder'],
  values: ['shadowMatrix', 'projected', 'shadowPoint', 'outcome', 'layers'],
  exercises: {
    'shadow-point': {
      ask: ['shadowPoint'],
      given: ['lightPosition', 'plane', 'probe'],
      pose: (choose): Partial<Params> => ({
        lightType: 'point',
        plane: [0, 1, 0, 0],
        lightPosition: [choose([-2, -1, 1]), 3, choose([-1, 0, 1])],
        probe: [choose([-0.5, 0, 0.5]), choose([1, 1.5]), choose([-0.25, 0.25])],
      }),
    },
    'sun-shadow': {
      isByNameOnly: true,
      ask: ['shadowPoint'],
      given: ['lightPosition', 'plane', 'probe'],
      pose: (choose): Partial<Params> => ({
        lightType: 'directional',
        plane: [0, 1, 0, choose([0, 0.5])],
        lightPosition: [choose([-2, -1, 1, 2]), 4, choose([-2, -1, 1])],
        probe: [choose([-0.5, 0, 0.5]), choose([1, 1.5]), choose([-0.25, 0.25])],
      }),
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
