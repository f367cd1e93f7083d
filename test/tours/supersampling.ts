import { expect } from 'vitest'

const row = (image, y, from, to) => Array.from({ length: to - from }, (_, index) => image.at(from + index, y)[0])
/** Round the zone plate's false centre on the right, where the true picture is almost an even grey. */
async function falseContrast(figure) {
  const shades = row(await figure.pixels(), 60, 122, 158)
  return Math.max(...shades) - Math.min(...shades)
}

export const stops = {
  jaggies: {
    holds: async (figure) => expect(new Set(row(await figure.pixels(), 94, 0, 160))).toEqual(new Set([0, 255])),
  },
  'one-pixel': {
    holds({ values }) {
      expect(values.estimate).toBe(0)
      expect(values.reference).toBeCloseTo(0.45, 1)
    },
    task: (figure) => figure.operate('samples', 16),
  },
  adaptive: {
    holds({ values: { samplePoints } }) {
      expect(samplePoints.length).toBeGreaterThan(20)
      expect(samplePoints.length, 'fewer than the full grid').toBeLessThan(81)
    },
    task: (figure) => figure.dragTo('Pixel', [0.5, 0.9, 0]),
  },
  moire: {
    holds: async (figure) => expect(await falseContrast(figure)).toBeGreaterThan(200),
    task: (figure) => figure.operate('samples', 4),
  },
  noise: {
    async holds(figure) {
      const image = await figure.pixels()
      const centre = [58, 59, 60, 61].flatMap((y) => row(image, y, 138, 142))
      expect(centre.reduce((sum, shade) => sum + shade) / 16, 'the dark false centre has gone').toBeGreaterThan(150)
      expect(await falseContrast(figure), 'noise').toBeGreaterThan(60)
    },
    async task(figure) {
      const { error } = figure.values
      for (const pattern of ['poisson', 'jittered']) {
        await figure.operate('pattern', pattern)
        expect(figure.values.error, pattern).toBeLessThan(error)
      }
    },
  },
  filter: {
    holds: async (figure) => expect(await falseContrast(figure)).toBeGreaterThan(20),
    async task(figure) {
      const before = await falseContrast(figure)
      await figure.operate('filter', 'gaussian')
      expect(await falseContrast(figure)).toBeLessThan(before / 3)
    },
  },
}
