import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const CAUSTIC = [222, 31]
const BESIDE_CAUSTIC = [251, 31]
const shadeAt = async (figure, pixel) => (await figure.pixels()).at(...pixel)[0]
const photonsAt = async ({ params }, pixel) =>
  (await compute('photon-map', { ...params, pixel, radius: 0.1, causticRadius: 0.1 })).gathered.reduce(
    (sum, { count }) => sum + count,
    0,
  )

async function blotchinessOf(figure) {
  const image = await figure.pixels()
  const shades = Array.from({ length: 80 }, (_, index) => image.at(120 + index, 190)[0])
  return Math.max(...shades) - Math.min(...shades)
}

export const stops = {
  shadow: { holds: async (figure) => expect(await shadeAt(figure, CAUSTIC)).toBeLessThan(30) },
  flight: {
    holds: ({ params, values }) => expect(values.storedCount, 'several dots each').toBeGreaterThan(params.photons),
    task: (figure) => figure.operate('flight', 60),
  },
  map: {
    holds: async (figure) =>
      expect(await photonsAt(figure, CAUSTIC)).toBeGreaterThan(3 * (await photonsAt(figure, [132, 30]))),
  },
  gather: {
    holds({ root, values: { gathered, photonPower } }) {
      const [{ count, radius, irradiance }] = gathered
      expect(irradiance[0]).toBeCloseTo((count * photonPower) / (Math.PI * radius ** 2))
      expect(root.querySelector('.gfx-svg')).not.toBeNull()
    },
    task: (figure) => figure.dragTo('Pixel', [0.39, -0.8, 0]),
  },
  noise: {
    holds: async (figure) => expect(await blotchinessOf(figure)).toBeGreaterThan(120),
    async task(figure) {
      await figure.operate('radius', 0.25)
      expect(await blotchinessOf(figure)).toBeLessThan(80)
    },
  },
  blur: {
    holds: async (figure) => expect(await shadeAt(figure, BESIDE_CAUSTIC)).toBeGreaterThan(200),
    async task(figure) {
      const smeared = await shadeAt(figure, BESIDE_CAUSTIC)
      await figure.operate('gather', 'count')
      expect(await shadeAt(figure, BESIDE_CAUSTIC)).toBeLessThan(smeared - 20)
    },
  },
  together: {
    async holds(figure) {
      expect(await shadeAt(figure, CAUSTIC)).toBeGreaterThan(240)
      expect(await shadeAt(figure, [90, 295]), 'the ceiling').toBeGreaterThan(60)
    },
  },
}
