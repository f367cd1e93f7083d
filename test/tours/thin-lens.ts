import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const at = ({ params }, change) => compute('thin-lens', { ...params, ...change })

/** The sizes of the red ball and of the blue one behind it, in pixels. */
async function widths(figure) {
  const image = await figure.pixels()
  return [0, 2].map((channel) => {
    const isBall = (pixel) =>
      image.at(...pixel).every((one, at, all) => at === channel || all[channel] > 1.75 * one + 20)
    const xs = image
      .grid(1)
      .filter((pixel) => pixel[1] < 0.48 * image.height && isBall(pixel))
      .map(([x]) => x)
      .sort((a, b) => a - b)
    return Math.sqrt(xs.length)
  })
}

export const stops = {
  pinhole: {
    holds: async (figure) =>
      expect((await at(figure, { objectDistance: 600 })).blurDiameter / figure.values.blurDiameter).toBeLessThan(1.1),
    task: (figure) => figure.operate('fNumber', 22),
  },
  lens: {
    holds: ({ values }) => expect(values.blurDiameter).toBeGreaterThan(6),
    task: (figure) => figure.operate('lens', true),
  },
  focus: {
    holds: ({ values }) => expect(values.blurDiameter).toBeGreaterThan(1),
    async task(figure) {
      const [from, to] = ['Focus', 'Probe P'].map((name) => figure.grip(name).getBoundingClientRect())
      await figure.drag('Focus', to.x - from.x, 0)
    },
  },
  aperture: {
    holds: ({ values }) => expect(values.farLimit - values.nearLimit).toBeLessThan(60),
    task: (figure) => figure.operate('fNumber', 22),
  },
  zoom: {
    holds: ({ values }) => expect(values.fieldOfView).toBeGreaterThan(70),
    task: (figure) => figure.operate('focalLength', 90),
  },
  dolly: {
    async holds(figure) {
      const [red] = await widths(figure)
      await figure.operate('focalLength', 60)
      expect(Math.abs((await widths(figure))[0] / red - 1)).toBeLessThan(0.06)
    },
    task: (figure) => figure.operate('focalLength', 28),
  },
}
