import { defineFigure } from '#core'
import { marking } from './marking'
import { AS_RGB, params, type Params } from './params'
import poster from './poster.webp'
import { text } from './text'
import { tour } from './tour'

const hasImage = ({ display }: Params): boolean => display === 'subsampling'

export const definition = defineFigure({
  id: 'color-models',
  chapter: 'lighting',
  params,
  presets: {
    'rgb-cube': { params: {} },
    cmyk: { params: { display: 'cmyk' } },
    hsv: { params: { display: 'hsv' } },
    yuv: { params: { display: 'yuv' } },
    mixing: { params: { display: 'mixing', ...AS_RGB, color: [1, 1, 1] } },
    subsampling: { params: { display: 'subsampling' } },
  },
  rules: { hsv: { params: ['hsv'], holds: ({ hsv }) => !hsv || (hsv[1] <= 1 && hsv[2] <= 1) } },
  controls: ['display', 'blockSize', 'texture', 'color'],
  implies: { texture: { display: 'subsampling' } },
  relevant: {
    color: ({ hsv, cmyk, yuv }) => !hsv && !cmyk && !yuv,
    cmyk: ({ hsv }) => !hsv,
    yuv: ({ hsv, cmyk }) => !hsv && !cmyk,
    blockSize: hasImage,
    texture: hasImage,
  },
  incidental: ['color', 'hsv', 'cmyk', 'yuv'],
  values: ['rgb', 'cmy', 'cmyk', 'hsv', 'yuv', 'luma', 'inGamut', 'samplesPerPixel', 'givenYuv'],
  exercises: {
    convert: {
      ask: ['cmyk', 'hsv', 'luma'],
      given: ['color'],
      coversPicture: true,
      pose(choose): Partial<Params> {
        const [most, least] = choose([
          [0.8, 0.2],
          [0.8, 0.4],
          [1, 0.2],
          [0.5, 0.1],
        ])
        const middle = (most + least) / 2
        const [red, green, blue] = choose([
          [most, middle, least],
          [least, most, middle],
          [middle, least, most],
          [least, middle, most],
        ])
        return {
          ...AS_RGB,
          display: 'hsv',
          color: [red, green, blue].map((value) => Number(value.toFixed(2))) as Params['color'],
        }
      },
    },
    'from-hsv': {
      isByNameOnly: true,
      ask: ['rgb', 'cmyk'],
      given: ['hsv'],
      coversPicture: true,
      pose: (choose): Partial<Params> => ({
        ...AS_RGB,
        display: 'hsv',
        hsv: [
          choose([20, 40, 80, 100, 140, 160, 200, 220, 260, 280, 320, 340]),
          choose([0.3, 0.6, 0.75, 0.9]),
          choose([0.4, 0.5, 0.6, 0.8, 1]),
        ],
      }),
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
