import { defineFigure } from '#core'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const hasShadow = ({ illusion }: Params): boolean => illusion === 'shadow'

export const definition = defineFigure({
  id: 'perception',
  chapter: 'lighting',
  params,
  presets: {
    shadow: { params: {} },
    bridged: { params: { bridge: 1 } },
    'mach-bands': { params: { illusion: 'mach-bands' } },
    contrast: { params: { illusion: 'contrast' } },
    'color-constancy': { params: { illusion: 'color-constancy' } },
    contours: { params: { illusion: 'contours' } },
  },
  controls: ['illusion', 'bridge', 'surround'],
  relevant: { shade: hasShadow, albedo: hasShadow },
  incidental: ['bridge'],
  values: ['colorA', 'colorB', 'equal', 'contrastA', 'contrastB', 'matchingAlbedo'],
  exercises: {
    'same-gray': {
      ask: ['matchingAlbedo', 'colorB'],
      given: ['albedo', 'shade'],
      pose: (choose): Partial<Params> => ({
        illusion: 'shadow',
        pixelA: null,
        pixelB: null,
        albedo: choose([0.5, 0.6, 0.8]),
        shade: choose([0.2, 0.25, 0.4]),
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
