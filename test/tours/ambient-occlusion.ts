import { expect } from 'vitest'

const OPEN_FLOOR = Array.from({ length: 30 }, (_, index) => [index / 60, 0, 1])

async function grainOf(figure) {
  const image = await figure.pixels()
  const shades = OPEN_FLOOR.map((point) => image.at(...image.pixelOf(point))[0])
  return shades.slice(1).reduce((sum, shade, index) => sum + Math.abs(shade - shades[index]), 0) / shades.length
}

export const stops = {
  flat: { holds: async (figure) => expect(await grainOf(figure)).toBe(0) },
  rays: {
    holds: ({ params, values }) => expect(values.occlusion).toBe(values.blockedRays / params.rays),
    task: (figure) => figure.dragTo('Probe P', [0.1, 0, -0.1]),
  },
  'every-pixel': {
    holds: async (figure) => expect(await grainOf(figure)).toBeGreaterThan(8),
    async task(figure) {
      await figure.operate('rays', 32)
      expect(await grainOf(figure)).toBeLessThan(5)
    },
  },
  cosine: {
    holds({
      params: {
        spheres: [[, height, , radius]],
      },
      values,
    }) {
      expect(1 - Math.sqrt(1 - (radius / height) ** 2), 'its share of the sky').toBeCloseTo(1 / 8, 1)
      expect(values.occlusion).toBe(1 / 4)
    },
    task: (figure) => figure.dragTo('Probe P', [1.8, 0, 0.5]),
  },
  falloff: {
    holds: ({ params, values }) => expect(values.occlusion).toBeLessThan(values.blockedRays / params.rays),
    async task(figure) {
      const { reference } = figure.values
      await figure.operate('distance', 0.6)
      expect(figure.values.reference).toBeLessThan(reference / 2)
    },
  },
  'double-counting': {
    holds: ({ values }) => expect(values.formFactorSum).toBeGreaterThan(values.reference + 0.1),
    task: (figure) => figure.operate('method', 'rays'),
  },
}
