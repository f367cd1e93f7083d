import { expect } from 'vitest'
import { fromHsv, fromYuv } from '../../src/figures/lighting/color-models/conversions'
import { solidOf } from '../../src/figures/lighting/color-models/solids'
import { expectClose } from '../support/close.ts'
import { colorAt } from '../support/shades.ts'

const placeOf = ({ params, values }, rgb) => solidOf(params.display, values.rgb).place(rgb)
const dragRingTo = (figure, rgb) => figure.dragTo('Colour', placeOf(figure, rgb))

async function expectColorAtRing(figure) {
  const { rgb } = figure.values
  const bytes = rgb.map((channel) => 255 * channel)
  expectClose(colorAt(await figure.pixels(), placeOf(figure, rgb)), bytes, 8)
}

/** The mean difference in luma, which is where the eye finds detail. */
function damage(image, original) {
  const luma = ([red, green, blue]) => 0.299 * red + 0.587 * green + 0.114 * blue
  const gaps = image.grid(3).map((pixel) => Math.abs(luma(image.at(...pixel)) - luma(original.at(...pixel))))
  return gaps.reduce((sum, gap) => sum + gap) / gaps.length
}

export const stops = {
  mixing: {
    async holds(figure) {
      const image = await figure.pixels()
      expect(colorAt(image, [-1, 0, 0])).toEqual([255, 255, 255])
      expect(colorAt(image, [1, 0.7, 0]), 'cyan takes red away').toEqual([0, 255, 255])
    },
  },
  rgb: { holds: expectColorAtRing, task: (figure) => dragRingTo(figure, [1, 1, 0]) },
  cmy: {
    async holds(figure) {
      await expectColorAtRing(figure)
      expectClose(figure.values.cmyk[3], Math.min(...figure.values.cmy))
    },
    task: (figure) => dragRingTo(figure, [0.48, 0.48, 0.48]),
  },
  hsv: { holds: expectColorAtRing, task: (figure) => dragRingTo(figure, fromHsv([120, 0.7, 0.9])) },
  yuv: {
    holds: (figure) => expect(placeOf(figure, [1, 1, 0])[1]).toBeGreaterThan(placeOf(figure, [0, 0, 1])[1] + 0.9),
    async task(figure) {
      const { luma } = figure.values
      await dragRingTo(figure, fromYuv([luma, 0.18, -0.1]))
      expectClose(figure.values.luma, luma, 0.005)
    },
  },
  subsampling: {
    async holds(figure) {
      const original = await figure.pixels(0)
      expect(damage(await figure.pixels(3), original)).toBeGreaterThan(10 * damage(await figure.pixels(2), original))
    },
    task: (figure) => figure.operate('blockSize', 2),
  },
}
