import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'
import { colorAt, pointsAlong } from '../support/shades.ts'

const SKY = [204, 230, 245]
const seenAt = async (figure, [s, t]) => colorAt(await figure.pixels(), [s, t, 0])

/** From the middle of the eye to the middle of the texel beside it. */
async function shadesBesideTheEye(figure) {
  const image = await figure.pixels()
  return new Set(pointsAlong([5.5 / 8, 6.5 / 8, 0], [6.5 / 8, 6.5 / 8, 0], 12).map((at) => colorAt(image, at).join()))
    .size
}

export const stops = {
  nearest: {
    holds: async (figure) => expect(await shadesBesideTheEye(figure)).toBe(2),
    task: (figure) => figure.dragTo('Probe P', [5.5 / 8, 6.5 / 8, 0]),
  },
  linear: {
    holds: async (figure) => expect(await shadesBesideTheEye(figure)).toBe(12),
    task: (figure) => figure.dragTo('Probe P', [6.5 / 8, 5.5 / 8, 0]),
  },
  wrap: {
    holds: async (figure) => expect(await seenAt(figure, [1.69, 0.81])).toEqual([26, 26, 51]),
    async task(figure) {
      await figure.operate('wrapS', 'MIRRORED_REPEAT')
      expect(await seenAt(figure, [1.31, 0.81])).toEqual([26, 26, 51])
    },
  },
  bleeding: {
    async holds(figure) {
      expect(figure.values.texels.map(([, row]) => row)).toEqual([7, 7, 0, 0])
      expect((await seenAt(figure, [0.3, 0.98]))[0]).toBeLessThan(SKY[0] - 40)
    },
    async task(figure) {
      await figure.operate('wrapT', 'CLAMP_TO_EDGE')
      expect(await seenAt(figure, [0.3, 0.98])).toEqual(SKY)
    },
  },
  modulate: {
    async holds(figure) {
      const shaded = SKY.map((channel) => 0.94 * channel)
      expectClose(await seenAt(figure, [0.1, 0.9]), shaded, 2)
      expect((await seenAt(figure, [0.96, 0.33]))[0]).toBeLessThan(0.6 * SKY[0])
    },
  },
  discard: {
    holds: async (figure) => expect(await seenAt(figure, [0.1, 0.9])).toEqual((await figure.pixels()).at(1, 1)),
    task: (figure) => figure.operate('alphaThreshold', 0.2),
  },
}
