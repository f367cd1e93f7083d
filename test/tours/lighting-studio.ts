import { expect } from 'vitest'
import { toLinear } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { brightnessAt, colorAt, pointsAlong } from '../support/shades.ts'

// Points of the owl, which the camera sees from the front.
const NEAR_SIDE = [-0.35, -0.4, 0.5]
const FAR_SIDE = [0.3, -0.75, 0.45]
const RIGHT_EDGE = pointsAlong([0.5, 0.42, 0], [0.8, 0.42, 0], 40)

const sides = (image) => [NEAR_SIDE, FAR_SIDE].map((point) => brightnessAt(image, point))
const edgeOf = (image) => Math.max(...RIGHT_EDGE.map((point) => brightnessAt(image, point)))
const warmth = (image) => colorAt(image, NEAR_SIDE)[0] - colorAt(image, NEAR_SIDE)[2]

export const stops = {
  flat: {
    async holds(figure) {
      const [near, far] = sides(await figure.pixels())
      expect(far / near).toBeGreaterThan(0.7)
    },
    task: (figure) => figure.drag('Key', -95, -10),
  },
  key: {
    async holds(figure) {
      const [near, far] = sides(await figure.pixels())
      expect([near > 150, far]).toEqual([true, 0])
    },
    task: (figure) => figure.operate('keySoftness', 0.8),
  },
  fill: {
    async holds(figure) {
      const [near, far] = sides(await figure.pixels())
      expect(far).toBeGreaterThan(50)
      expect(far).toBeLessThan(0.6 * near)
    },
    task: (figure) => figure.operate('fillIntensity', 0.6),
  },
  rim: {
    holds: async (figure) => expect(edgeOf(await figure.pixels())).toBeGreaterThan(200),
    async task(figure) {
      await figure.operate('rimIntensity', 0)
      expect(edgeOf(await figure.pixels())).toBeLessThan(100)
    },
  },
  sum: {
    async holds(figure) {
      const [near, far] = sides(await figure.pixels())
      expect(far, 'the fill comes from the right').toBeGreaterThan(near + 40)
    },
    async task(figure) {
      const greenOf = async (solo) => {
        await figure.operate('solo', solo)
        return toLinear(colorAt(await figure.pixels(), [-0.1, -0.4, 0.6]).map((byte) => byte / 255))[1]
      }
      const sum = (await greenOf('key')) + (await greenOf('fill')) + (await greenOf('rim'))
      // All lights also bring the ambient 0.01.
      expectClose(await greenOf('none'), sum, 0.02)
    },
  },
  mood: {
    holds: async (figure) => expect(warmth(await figure.pixels())).toBeGreaterThan(80),
    async task(figure) {
      await figure.operate('keyTemperature', 12_000)
      expect(warmth(await figure.pixels())).toBeLessThan(-10)
    },
  },
}
