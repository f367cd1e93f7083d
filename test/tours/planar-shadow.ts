import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const redAt = async (figure, points) => {
  const image = await figure.pixels()
  return points.map((point) => image.at(...image.pixelOf(point))[0])
}
const line = ([x, z], length) => Array.from({ length: 40 }, (_, index) => [x + (length * index) / 40, 0, z])
const darkShare = async (figure, points) =>
  (await redAt(figure, points)).filter((red) => red < 110).length / points.length

const IN_SHADOW = line([-0.4, 0.5], 1.2)
/** Under the spout, past the edge of the small floor. */
const PAST_THE_FLOOR = [2.05, 0, 0.8]

export const stops = {
  question: {
    holds({ params: { lightPosition, probe }, values }) {
      const reach = lightPosition[1] / (lightPosition[1] - probe[1])
      expectClose(
        values.shadowPoint,
        lightPosition.map((start, axis) => start + reach * (probe[axis] - start)),
        1e-9,
      )
    },
    task: (figure) => figure.dragTo('Probe P', [-0.6, 1.3, 0.4]),
  },
  flatten: {
    holds: async (figure) => expect(await darkShare(figure, IN_SHADOW)).toBe(1),
    async task(figure) {
      const before = await darkShare(figure, line([-2, 0.6], 4.5))
      await figure.drag('Light', 0, 35)
      expect(await darkShare(figure, line([-2, 0.6], 4.5))).toBeGreaterThan(before)
    },
  },
  'z-fighting': {
    holds: async (figure) => expect(Math.abs((await darkShare(figure, IN_SHADOW)) - 0.5)).toBeLessThan(0.48),
    async task(figure) {
      await figure.operate('polygonOffset', true)
      expect(await darkShare(figure, IN_SHADOW)).toBe(1)
    },
  },
  'double-blending': {
    async holds(figure) {
      const shaded = (await redAt(figure, line([-0.6, 0.4], 1.6))).filter((red) => red < 185)
      expect(Math.max(...shaded) - Math.min(...shaded)).toBeGreaterThan(35)
    },
  },
  spill: {
    async holds(figure) {
      expect(PAST_THE_FLOOR[0]).toBeGreaterThan(figure.params.receiverSize[0] / 2)
      expect(await darkShare(figure, [PAST_THE_FLOOR])).toBe(1)
    },
  },
  stencil: {
    async holds(figure) {
      const image = await figure.pixels()
      const yellowness = (point) => image.at(...image.pixelOf(point))[0] - image.at(...image.pixelOf(point))[2]
      expect(yellowness([-1.5, 0, 1.3])).toBeGreaterThan(yellowness([0.6, 0, 0.8]) + 40)
    },
    async task(figure) {
      await figure.choose('4 Object')
      const [shadow, spill] = await redAt(figure, [[0.6, 0, 0.8], PAST_THE_FLOOR])
      expect(shadow).toBeLessThan(150)
      expect(spill).toBeGreaterThan(200)
    },
  },
  'false-shadow': {
    async holds(figure) {
      expect(figure.values.outcome).toBe('behind-light')
      expect(await darkShare(figure, [figure.values.shadowPoint])).toBe(1)
    },
    async task(figure) {
      await figure.operate('keepW', true)
      expect(await darkShare(figure, [figure.values.shadowPoint])).toBe(0)
    },
  },
}
