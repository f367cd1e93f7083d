import type { Tour } from '#core'
import type { Result } from './model'
import type { Params } from './params'

export const tour: Tour<Params, Result> = {
  mixing: { preset: 'mixing', shows: [] },
  rgb: {
    isDone: ({
      values: {
        hsv: [hue, saturation, value],
      },
    }) => Math.abs(hue - 60) < 15 && saturation > 0.5 && value > 0.6,
  },
  cmy: { preset: 'cmyk', isDone: ({ values }) => Math.max(...values.cmyk.slice(0, 3)) < 0.25 },
  hsv: {
    preset: 'hsv',
    params: { color: [0.9, 0.45, 0.2] },
    isDone: ({ values }) => Math.abs(values.hsv[0] - 120) < 30 && values.hsv[1] > 0.3,
  },
  yuv: { preset: 'yuv', isDone: ({ values }) => values.yuv[1] > 0.1 },
  subsampling: {
    preset: 'subsampling',
    controls: ['blockSize'],
    isDone: ({ values }) => values.samplesPerPixel === 1.5,
  },
}
