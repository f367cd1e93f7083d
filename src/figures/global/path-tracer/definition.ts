import { defineFigure } from '#core'
import { FURNACE, MIRROR_AND_GLASS } from '#raytracing'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const blurs = ({ method }: Params): boolean => method === 'distributed' || method === 'path'

export const definition = defineFigure({
  id: 'path-tracer',
  chapter: 'global',
  params,
  presets: {
    basics: { params: {} },
    direct: { params: { method: 'direct', samples: 16 } },
    whitted: { params: { method: 'whitted', scene: MIRROR_AND_GLASS, pixel: [112, 68], samples: 16 } },
    distributed: {
      params: {
        method: 'distributed',
        scene: MIRROR_AND_GLASS,
        pixel: [112, 68],
        gloss: 0.16,
        aperture: 0.2,
        samples: 16,
      },
    },
    noise: { params: { sampling: 'uniform', samples: 16, pixel: [128, 34] } },
    caustics: {
      params: { pathFilter: 'LS+DE|L(D|S)*SE', scene: MIRROR_AND_GLASS, pixel: [226, 32] },
    },
    furnace: { params: { scene: FURNACE, sampling: 'uniform', maxBounces: 8, samples: 4 } },
  },
  controls: ['method', 'samples', 'sampling'],
  incidental: ['pixel', 'seed'],
  relevant: { sampling: ({ method }) => method !== 'whitted', gloss: blurs, aperture: blurs },
  steps: ({ maxBounces }) =>
    Array.from({ length: maxBounces + 1 }, (_, count) => (count ? `bounce:${count}` : 'emitted')),
  values: ['radiance', 'terms', 'pathTypes'],
  exercises: {
    furnace: {
      ask: ['radiance'],
      given: ['maxBounces'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        scene: FURNACE,
        method: 'path',
        sampling: 'cosine',
        samples: 1,
        pathFilter: params.pathFilter.default,
        termAlone: false,
        maxBounces: choose([1, 2, 3, 4]),
      }),
    },
  },
  drawers: ['shader'],
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
