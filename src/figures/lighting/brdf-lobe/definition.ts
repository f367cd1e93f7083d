import { defineFigure } from '#core'
import { marking } from './marking'
import { isPlain, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'brdf-lobe',
  chapter: 'lighting',
  params,
  presets: {
    basics: { params: {} },
    lambert: { params: { brdf: 'lambert', kd: 0.7 } },
    'too-much-energy': {
      params: { normalization: 'none', shininess: 3, kd: 0.3, ks: 0.7, incidence: 20, viewAngle: 35 },
    },
    'not-reciprocal': {
      params: { normalization: 'classic', incidence: 65, viewAngle: 40, shininess: 6, ks: 0.15 },
    },
    'off-specular': {
      params: {
        brdf: 'cook-torrance',
        incidence: 55,
        viewAngle: 30,
        roughness: 0.22,
        ks: 0.4,
        kd: 0.5,
      },
    },
    'brushed-metal': {
      params: {
        brdf: 'ward',
        kd: 0.08,
        ks: 0.6,
        roughness: 0.1,
        roughnessY: 0.45,
        incidence: 30,
        viewAngle: 40,
        timesCosine: true,
      },
      orbits: { main: { azimuth: 64, elevation: 10, zoom: 0.9 } },
    },
    plain: { params: { normalization: 'plain', kd: 0.25, ks: 0.5, viewAngle: 45 } },
  },
  controls: ['brdf', 'shininess', 'roughness', 'ks', 'kd'],
  relevant: {
    ks: ({ brdf }) => brdf !== 'lambert',
    shininess: ({ brdf }) => brdf === 'phong' || brdf === 'blinn',
    normalization: ({ brdf }) => brdf === 'phong' || brdf === 'blinn',
    roughness: ({ brdf }) => brdf === 'cook-torrance' || brdf === 'ward',
    roughnessY: ({ brdf }) => brdf === 'ward',
    piIn: (params) => !isPlain(params) || params.measured !== 'none',
    f0: ({ brdf }) => brdf === 'cook-torrance',
  },
  incidental: ['incidence', 'viewAngle', 'piIn'],
  values: ['value', 'reversed', 'reciprocal', 'albedo', 'measuredValue', 'measuredAlbedo'],
  exercises: {
    'phong-value': {
      ask: ['value'],
      given: ['kd', 'ks', 'shininess', 'incidence', 'viewAngle'],
      pose(choose) {
        const incidence = choose([30, 45, 60])
        return {
          brdf: 'phong' as const,
          normalization: 'energy' as const,
          piIn: 'brdf' as const,
          incidence,
          viewAngle: incidence - choose([0, 30, 45, 60]),
          shininess: choose([2, 4, 6]),
          kd: choose([0.3, 0.5]),
          ks: choose([0.2, 0.4]),
        }
      },
    },
    'blinn-value': {
      isByNameOnly: true,
      ask: ['value'],
      given: ['kd', 'ks', 'shininess', 'incidence', 'viewAngle'],
      pose(choose): Partial<Params> {
        const incidence = choose([45, 60, 75])
        return {
          brdf: 'blinn',
          normalization: 'none',
          piIn: 'brdf',
          incidence,
          viewAngle: incidence - choose([30, 60, 90]),
          shininess: choose([2, 4, 6, 8]),
          kd: choose([0.2, 0.3, 0.4, 0.5, 0.6]),
          ks: choose([0.2, 0.3, 0.4, 0.5]),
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
