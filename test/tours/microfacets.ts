import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const at = ({ params }, change) => compute('microfacets', { ...params, ...change })

async function greyAt(figure, point) {
  const image = await figure.pixels()
  return image.at(...image.pixelOf([...point, 0]))[0]
}

export const stops = {
  zoom: {
    holds: async (figure) => expect(await greyAt(figure, [0.05, 0.05])).toBeGreaterThan(150),
    task: (figure) => figure.operate('zoom', 1),
  },
  distribution: {
    holds: async (figure) =>
      expect((await at(figure, { halfAngle: 0 })).density).toBeGreaterThan(5 * figure.values.density),
    task: (figure) => figure.press('Light', '{ArrowLeft>8/}'),
  },
  roughness: {
    async holds(figure) {
      const [smooth, rough] = await Promise.all([0.2, 0.4].map((alpha) => at(figure, { alpha, halfAngle: 0 })))
      expect(rough.density).toBeLessThan(smooth.density)
    },
    task: (figure) => figure.operate('distribution', 'beckmann'),
  },
  masking: {
    holds: ({ values }) => expect(values.masking).toBeGreaterThan(0.9),
    task: (figure) => figure.drag('Eye', -60, 50),
  },
  fresnel: {
    holds: ({ values }) => expect(values.fresnel).toBeCloseTo(0.04),
    task: (figure) => figure.operate('material', 'copper'),
  },
  furnace: {
    holds: async (figure) => expect(await greyAt(figure, [0, 0])).toBeLessThan((await greyAt(figure, [1, 1])) - 40),
    task: (figure) => figure.operate('alpha', 0.05),
  },
  environment: {
    async holds(figure) {
      const contrast = async () => (await greyAt(figure, [-0.3, 0.25])) - (await greyAt(figure, [-0.3, -0.1]))
      const sharp = await contrast()
      await figure.operate('alpha', 0.8)
      expect(await contrast(), 'of the sky and the ground').toBeLessThan(sharp / 2)
    },
  },
}
