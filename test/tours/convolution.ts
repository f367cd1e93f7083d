import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const resultWith = async ({ params }, change) => (await compute('convolution', { ...params, ...change })).result
const mean = (rows) => rows.flat().reduce((sum, one) => sum + one) / rows.flat().length
const SPECK = [
  [0, 0, 0],
  [0, 9, 0],
  [0, 0, 0],
]

export const stops = {
  window: {
    holds: ({ values }) => expect(values.result).toBeCloseTo(mean(values.neighborhood)),
    task: (figure) => figure.scrub(45),
  },
  weights: {
    holds: async (figure) => expect(await resultWith(figure, { patch: SPECK })).toBeGreaterThan(9),
    task: (figure) => figure.operate('kernel', 'emboss'),
  },
  edges: {
    holds: ({ values }) => expect(values.result, 'the sky is nearly flat').toBeLessThan(30),
    task: (figure) => figure.dragTo('Probe P', [48.5, 35.5, 0]),
  },
  median: {
    holds: async (figure) =>
      expect([
        await resultWith(figure, { patch: SPECK }),
        await resultWith(figure, { patch: SPECK, kernel: 'median' }),
      ]).toEqual([1, 0]),
    task: (figure) => figure.operate('kernel', 'median'),
  },
  borders: {
    holds: async (figure) =>
      expect(figure.values.result).toBeLessThan(0.8 * (await resultWith(figure, { border: 'clamp' }))),
    task: (figure) => figure.operate('border', 'mirror'),
  },
  separable: { holds: ({ values }) => expect(values.readCount).toBe(14), task: (figure) => figure.click('Next step') },
  spectrum: {
    async holds(figure) {
      const spectra = [await figure.pixels(1), await figure.pixels(2)]
      const [before, after] = spectra.map((image) => image.at(0.2 * image.width, 0.4 * image.height)[0])
      expect(after, 'a fast wave').toBeLessThan(before / 2)
    },
  },
}
