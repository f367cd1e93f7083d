import { defineFigure } from '#core'
import type { Vec4 } from '#math'
import { marking } from './marking'
import { params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const hasScene = ({ derivatives }: Params): boolean => derivatives === null

export const definition = defineFigure({
  id: 'mipmap-lambda',
  chapter: 'textures',
  params,
  presets: {
    basics: { params: {} },
    aliasing: { params: { display: 'texture', compare: true, repeat: 5 } },
    'nearest-level': { params: { display: 'levels', minFilter: 'LINEAR_MIPMAP_NEAREST' } },
    'lod-bias': { params: { display: 'texture', lodBias: 2 } },
    anisotropic: { params: { display: 'texture', anisotropy: 16, compare: true, repeat: 5 } },
    storage: { params: { display: 'texture', closeUp: 'storage', texture: 'grid' } },
    supersampling: {
      params: {
        display: 'texture',
        compare: true,
        supersampling: 4,
        closeUp: 'average',
        repeat: 5,
        resolution: 180,
        probe: [0.33, 0.3],
      },
    },
    'by-hand': { params: { display: 'texture', derivatives: [3, 4, -4, 3], resolution: 90, texture: 'grid' } },
  },
  controls: ['display', 'tilt', 'supersampling'],
  implies: { supersampling: { compare: true, display: 'texture' } },
  relevant: {
    anisotropy: ({ minFilter }) => minFilter === 'LINEAR_MIPMAP_LINEAR',
    textureSize: ({ textureSides }) => textureSides === null,
    supersampling: ({ compare, closeUp }) => compare || closeUp === 'average',
    tilt: hasScene,
    turn: hasScene,
    travel: hasScene,
    repeat: hasScene,
    model: hasScene,
    modelUp: hasScene,
  },
  incidental: ['probe', 'turn', 'travel'],
  values: [
    'rho',
    'lambda',
    'levels',
    'blend',
    'derivatives',
    'samples',
    'levelCount',
    'levelSizes',
    'texelCount',
    'storageRatio',
  ],
  exercises: {
    'level-of-detail': {
      ask: ['rho', 'lambda', 'levels'],
      given: ['derivatives', 'minFilter'],
      coversPicture: true,
      pose(choose) {
        const scale = choose([0.5, 1, 2, 4])
        const [u, v] = choose([
          [3, 4],
          [6, 8],
          [5, 12],
          [0, 6],
        ])
        return {
          minFilter: 'LINEAR_MIPMAP_LINEAR' as const,
          lodBias: 0,
          anisotropy: 1,
          textureSize: 256,
          derivatives: [u * scale, v * scale, choose([-1, 0, 1]), choose([1, 2])] as Vec4,
        }
      },
    },
    'biased-blend': {
      isByNameOnly: true,
      ask: ['rho', 'lambda', 'blend'],
      given: ['derivatives', 'lodBias'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const scale = choose([1, 2, 3, 4])
        const [u, v] = choose([
          [3, 4],
          [5, 12],
          [8, 15],
          [7, 24],
          [20, 21],
          [0, 7],
          [11, 0],
          [0, 19],
        ])
        const longer = [u * scale, v * scale]
        const shorter = [choose([-2, 1]), choose([1, 3])]
        const derivatives = choose([
          [...longer, ...shorter],
          [...shorter, ...longer],
        ]) as Vec4
        return {
          minFilter: 'LINEAR_MIPMAP_LINEAR',
          anisotropy: 1,
          textureSize: 512,
          lodBias: choose([-1, -0.5, 0.25, 0.5, 1]),
          derivatives,
        }
      },
    },
  },
  layout: { pictures: 1.5 },
  drawers: ['shader'],
  marking,
  tour,
  text,
  translations: { es: () => import('./text.es'), ca: () => import('./text.ca') },
  poster,
  model: () => import('./model'),
  view: () => import('./View'),
})
