import { expect } from 'vitest'
import { largestGap } from '../support/close.ts'

const isDoor = ([red, green, blue]) => red > 130 && red < 180 && green < 75 && blue < 55
const isPink = ([red, green, blue]) => red > green + 90 && blue > green + 30
const countOf = (image, is) => image.grid(2).filter((pixel) => is(image.at(...pixel))).length
const heightOf = ({ root }) => root.querySelector('[data-main]').offsetHeight

export const stops = {
  mirror: { holds: async (figure) => expect(countOf(await figure.pixels(), isDoor)).toBeGreaterThan(50) },
  capture: {
    async holds(figure) {
      const image = await figure.pixels()
      const faces = [
        [0, 1],
        [1, 1],
        [2, 1],
        [3, 1],
        [1, 0],
        [1, 2],
      ]
      const colors = faces.map(([x, y]) => image.at(...image.pixelOf([x + 0.2, y + 0.8, 0])).join())
      expect(new Set([...colors, image.at(2, 2).join()]).size, 'six pictures, and the stage').toBe(7)
    },
  },
  'look-up': {
    holds: ({ values }) => expect(values.face).toBe('POSITIVE_X'),
    task: (figure) => figure.drag('Probe P', -0.12 * heightOf(figure), 0.25 * heightOf(figure)),
  },
  'sphere-map': {
    async holds(figure) {
      const map = await figure.pixels(1)
      expect(isDoor(map.at(...map.pixelOf([1, 0.95, 0]))), 'the door is in the middle').toBe(true)
    },
    task: (figure) => figure.dragTo('Probe P', [0.95, 0, 0]),
  },
  rim: {
    holds: ({ values }) => expect(Math.hypot(...values.coordinates.map((at) => 2 * at - 1))).toBeGreaterThan(0.9),
    async task(figure) {
      const smeared = await figure.pixels()
      await figure.operate('mapType', 'cube')
      const kept = await figure.pixels()
      const middle = kept.grid(1).filter(([x, y]) => Math.hypot(x - kept.width / 2, y - kept.height / 2) < 20)
      const changed = middle.filter((pixel) => largestGap(smeared.at(...pixel), kept.at(...pixel)) > 25)
      expect(changed.length / middle.length).toBeGreaterThan(0.25)
    },
  },
  near: {
    async holds(figure) {
      const [mapped, traced] = [await figure.pixels(0), await figure.pixels(1)].map((image) => countOf(image, isPink))
      expect(traced - mapped, 'the true reflection is larger').toBeGreaterThan(10)
    },
  },
}
