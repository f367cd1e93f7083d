import { defineFigure } from '#core'
import { FURNACE, MIRROR_AND_GLASS } from '#raytracing'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const blurs = ({ method }: Params): boolean => method === 'distributed' || method === 'path'

const grey = (level: number): [number, number, number] => [level, level, level]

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
  values: ['radiance', 'terms', 'pathTypes', 'emission', 'reflectance'],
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
    'any-furnace': {
      isByNameOnly: true,
      ask: ['radiance'],
      given: ['emission', 'reflectance', 'maxBounces'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const emission = grey(choose([0.1, 0.12, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.5]))
        const color = grey(choose([0.5, 0.6, 0.7, 0.75, 0.8, 0.9]))
        return {
          scene: { ...FURNACE, objects: FURNACE.objects.map((object) => ({ ...object, color, emission })) },
          ...{ method: 'path', sampling: 'cosine', samples: 1, termAlone: false },
          pathFilter: params.pathFilter.default,
          exposure: -1,
          maxBounces: choose([1, 2, 3, 4]),
        }
      },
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
