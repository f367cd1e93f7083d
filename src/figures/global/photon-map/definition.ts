import { defineFigure } from '#core'
import { MIRROR_AND_GLASS } from '#raytracing'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'photon-map',
  chapter: 'global',
  params,
  presets: {
    caustics: { params: {} },
    photons: { params: { flight: 22 }, step: 1 },
    'ray-tracing': { params: { compare: true } },
    'small-radius': { params: { directLight: 'photons', radius: 0.03, causticRadius: 0.03 } },
    'large-radius': { params: { directLight: 'photons', photons: 5000, radius: 0.35, causticRadius: 0.35 } },
    'nearest-photons': {
      params: {
        directLight: 'photons',
        photons: 5000,
        gather: 'count',
        count: 25,
        radius: 0.25,
        causticRadius: 0.25,
        pixel: [222, 31],
      },
    },
  },
  controls: ['photons', 'gather', 'count', 'radius'],
  incidental: ['pixel', 'flight', 'seed'],
  relevant: { count: ({ gather }) => gather === 'count', flight: ({ compare }) => !compare },
  steps: () => ['trace', 'gather'],
  values: [
    'emittedPower',
    'absorbedPower',
    'escapedPower',
    'photonPower',
    'storedCount',
    'point',
    'gathered',
    'irradiance',
    'gatheredCount',
  ],
  exercises: {
    'photon-power': {
      ask: ['emittedPower', 'photonPower'],
      given: ['photons'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({ scene: MIRROR_AND_GLASS, photons: choose([10, 20, 50, 100]) }),
    },
    'density-estimate': {
      isByNameOnly: true,
      ask: ['irradiance'],
      given: ['photons', 'gatheredCount', 'radius'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        ...{ scene: MIRROR_AND_GLASS, maxBounces: 0, gather: 'radius', directLight: 'photons', pixel: [132, 30] },
        photons: choose([1000, 1500, 2000, 2500, 3000, 4000]),
        radius: choose([0.2, 0.25, 0.3, 0.4]),
      }),
    },
  },
  drawers: ['shader'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
