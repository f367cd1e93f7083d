import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'
import { pointsAlong, spreadOf } from '../support/shades.ts'

const WALL = [110, 290]
const SHADOW = [420, 170]
const LEFT_SKY = pointsAlong([175, 370], [222, 335], 20)
const RIGHT_SKY = pointsAlong([300, 370], [345, 335], 20)

const greenAt = async (figure, pixel) => (await figure.pixels()).at(...pixel)[1]
const detailIn = (image, pixels) => spreadOf(pixels.map((pixel) => image.at(...pixel)[0]))

export const stops = {
  clamp: {
    async holds(figure) {
      const image = await figure.pixels()
      expect(new Set(LEFT_SKY.flatMap((pixel) => image.at(...pixel)))).toEqual(new Set([255]))
    },
    async task(figure) {
      await figure.operate('exposure', -2.5)
      expect(detailIn(await figure.pixels(), LEFT_SKY)).toBeGreaterThan(40)
    },
  },
  exposure: {
    async holds(figure) {
      expect(await greenAt(figure, WALL)).toBeLessThan(50)
      expect(figure.values.dynamicRange).toBeGreaterThan(8)
    },
  },
  curve: {
    async holds(figure) {
      const image = await figure.pixels()
      expect(detailIn(image, LEFT_SKY)).toBe(0)
      expect(detailIn(image, RIGHT_SKY)).toBeGreaterThan(10)
      expect(image.at(410, 290)[1], 'the wall on the right').toBeGreaterThan(90)
    },
    task: (figure) => figure.dragTo('Probe', [-0.25, 0.7, 0]),
  },
  filmic: {
    holds: ({ values }) => expect(values.mapped[2]).toBeGreaterThan(values.exposed[2] / (1 + values.exposed[2])),
    async task(figure) {
      const filmic = await greenAt(figure, SHADOW)
      await figure.operate('operator', 'reinhard')
      expect(filmic, 'shadows are deeper').toBeLessThan(await greenAt(figure, SHADOW))
    },
  },
  gamma: {
    holds: async (figure) => expect(await greenAt(figure, WALL)).toBeLessThan(45),
    async task(figure) {
      await figure.operate('gamma', 2.2)
      expectClose(((await greenAt(figure, WALL)) / 255) ** 2.2, figure.values.mapped[1], 0.005)
    },
  },
  adaptation: {
    holds: async (figure) => expect(await greenAt(figure, WALL)).toBeLessThan(25),
    async task(figure) {
      await figure.operate('elapsed', 6)
      expectClose(figure.values.scale * figure.values.averageLuminance, 0.18, 0.005)
    },
  },
}
