import { expect } from 'vitest'
import { pointsAlong } from '../support/shades.ts'

const expectSame = ({ values }) => expect(values.colorA).toEqual(values.colorB)

async function colorsAlong(figure, from, to) {
  const image = await figure.pixels()
  return new Set(pointsAlong(from, to, 60).map((pixel) => image.at(...pixel).join())).size
}

export const stops = {
  question: {
    holds({ values }) {
      expect(values.contrastA, 'A is darker than its neighbours').toBeLessThan(0)
      expect(values.colorA).toEqual(values.colorB)
    },
    task: (figure) => figure.operate('bridge', 1),
  },
  constancy: {
    holds: expectSame,
    async task(figure) {
      const { colorA } = figure.values
      await figure.operate('surround', 1)
      expect(figure.values).toMatchObject({ colorA, colorB: colorA })
    },
  },
  contrast: {
    holds(figure) {
      expectSame(figure)
      expect([figure.values.contrastA, figure.values.contrastB].map(Math.sign)).toEqual([1, -1])
    },
    async task(figure) {
      await figure.operate('bridge', 1)
      expect(await colorsAlong(figure, [150, 225], [450, 225])).toBe(1)
    },
  },
  'mach-bands': {
    holds: async (figure) => expect(await colorsAlong(figure, [201, 330], [299, 330])).toBe(1),
    task: (figure) => figure.drag('Probe B', 25, 0),
  },
  color: {
    holds(figure) {
      expectSame(figure)
      expect(new Set(figure.values.colorA).size, 'it is grey').toBe(1)
    },
    task: (figure) => figure.operate('surround', 0),
  },
  contours: { holds: async (figure) => expect(await colorsAlong(figure, [295, 230], [207, 183])).toBe(1) },
}
