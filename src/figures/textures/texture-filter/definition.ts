import { defineFigure } from '#core'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const TILED: Partial<Params> = { compare: false, filter: 'NEAREST', repeat: 3, probe: [1.66, 1.77] }

export const definition = defineFigure({
  id: 'texture-filter',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    tiling: { params: TILED },
    'mirror-and-clamp': { params: { ...TILED, wrapS: 'MIRRORED_REPEAT', wrapT: 'CLAMP_TO_EDGE', probe: [1.22, 0.73] } },
    'edge-bleeding': { params: { compare: false, probe: [0.3, 0.98] } },
    modulate: { params: { compare: false, combine: 'modulate' } },
    decal: { params: { compare: false, combine: 'decal', fragmentColor: [0.6, 1, 0.8, 1], probe: [0.4, 0.65] } },
    discard: { params: { alphaThreshold: 0.5, wrapS: 'CLAMP_TO_EDGE', wrapT: 'CLAMP_TO_EDGE', probe: [0.85, 0.6] } },
  },
  controls: ['filter', 'repeat', 'wrapS'],
  relevant: {
    fragmentColor: ({ combine }) => combine !== 'replace',
    textureSize: ({ texture, resample }) => texture !== 'none' || resample,
    resample: ({ texture }) => texture === 'none',
  },
  implies: { textureSize: { resample: true } },
  incidental: ['probe'],
  values: ['size', 'texels', 'weights', 'fractions', 'sample', 'color', 'discarded'],
  exercises: {
    bilinear: {
      ask: ['fractions', 'weights'],
      given: ['size', 'probe'],
      pose: (choose): Partial<Params> => ({
        filter: 'LINEAR',
        texture: 'none',
        probe: [choose([0.2, 0.35, 0.6, 0.7]), choose([0.25, 0.4, 0.55, 0.8])],
      }),
    },
    'any-size': {
      isByNameOnly: true,
      ask: ['fractions', 'weights'],
      given: ['size', 'probe'],
      pose(choose): Partial<Params> {
        const coordinate = (): number => choose([0.11, 0.23, 0.32, 0.44, 0.57, 0.66, 0.78, 0.89])
        return {
          filter: 'LINEAR',
          texture: 'none',
          resample: true,
          textureSize: choose([5, 10, 20]),
          probe: [coordinate(), coordinate()],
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
