import { defineFigure } from '#core'
import { marking } from './marking'
import { params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const ALPHAS = Array.from({ length: 36 }, (_, step) => (10 + step) / 50)

export const definition = defineFigure({
  id: 'microfacets',
  chapter: 'lighting',
  params,
  presets: {
    basics: { params: {} },
    facets: { params: { zoom: 1, halfAngle: 12 } },
    beckmann: { params: { distribution: 'beckmann', term: 'distribution' } },
    masking: { params: { term: 'masking', alpha: 0.8, viewAngle: 66, halfAngle: -24 } },
    plastic: { params: { material: 'plastic', alpha: 0.12 } },
    fresnel: { params: { material: 'plastic', term: 'fresnel', viewAngle: 72, halfAngle: 3, alpha: 0.06 } },
    furnace: { params: { lighting: 'furnace', alpha: 0.8 } },
    environment: { params: { lighting: 'environment', alpha: 0.04 } },
  },
  controls: ['alpha', 'zoom', 'term'],
  incidental: ['halfAngle', 'viewAngle'],
  relevant: { lighting: ({ term }) => term === 'all' },
  values: ['density', 'albedo', 'fresnel', 'masking', 'specular'],
  exercises: {
    density: {
      ask: ['density'],
      given: ['distribution', 'alpha', 'halfAngle'],
      pose: (choose) => ({ alpha: choose(ALPHAS), halfAngle: choose([0, 30, 45, 60]), viewAngle: -40 }),
    },
  },
  marking,
  tour,
  drawers: ['shader'],
  layout: { pictures: 2 },
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
