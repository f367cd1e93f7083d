import { defineFigure } from '#core'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

export const definition = defineFigure({
  id: 'radiometry',
  chapter: 'lighting',
  params,
  presets: {
    basics: { params: {}, step: 3 },
    'solid-angle': { params: { distance: 2, area: 1.44, tilt: 0 }, step: 2 },
    'inverse-square': { params: { distance: 3, area: 2.25, tilt: 0, showSpread: true }, step: 3 },
    'cosine-law': { params: { tilt: 60 }, step: 3 },
    radiance: { params: { sourceRadius: 0.5, distance: 3, tilt: 0 } },
    photometry: { params: { wavelength: 460 }, step: 1 },
  },
  rules: {
    outside: { params: ['distance', 'sourceRadius'], holds: ({ distance, sourceRadius }) => distance > sourceRadius },
  },
  controls: ['distance', 'tilt', 'wavelength'],
  steps: () => ['flux', 'intensity', 'irradiance', 'radiance'],
  incidental: ['distance', 'tilt', 'wavelength', 'flux', 'area'],
  values: [
    'intensity',
    'irradiance',
    'radiance',
    'solidAngle',
    'sourceSolidAngle',
    'receivedFlux',
    'efficacy',
    'luminousFlux',
    'luminousIntensity',
    'illuminance',
    'luminance',
  ],
  exercises: {
    'point-source': {
      ask: ['intensity', 'irradiance'],
      given: ['flux', 'distance', 'tilt'],
      pose: (choose) => ({
        flux: choose([60, 100, 200]),
        distance: choose([1.5, 2, 3]),
        tilt: choose([0, 30, 45, 60]),
      }),
    },
  },
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
