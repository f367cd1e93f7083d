import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

export const stops = {
  flux: { holds: ({ values }) => expectClose(4 * Math.PI * values.intensity, 100) },
  intensity: {
    // A square of side a, head-on at r, has ω = 4 asin(a² / (a² + 4r²)).
    holds: ({ values }) => expectClose(values.receivedFlux, values.intensity * 4 * Math.asin(1.44 / 17.44)),
    task: (figure) => figure.dragTo('Patch', [3, 0, 0]),
  },
  'inverse-square': {
    holds: ({ values }) => expectClose(9 * values.irradiance, values.intensity),
    async task(figure) {
      const before = figure.values.irradiance
      await figure.operate('distance', 1.5)
      expectClose(figure.values.irradiance, 4 * before)
    },
  },
  cosine: {
    holds: ({ values }) => expectClose(values.irradiance / (values.intensity / 4), 0.9063, 1e-4),
    async task(figure) {
      await figure.operate('tilt', 60)
      expectClose(figure.values.irradiance, figure.values.intensity / 8)
    },
  },
  radiance: {
    holds: ({ values }) => expectClose(values.radiance, values.irradiance / values.sourceSolidAngle),
    async task(figure) {
      const before = figure.values
      await figure.dragTo('Patch', [1.5, 0, 0])
      expect(figure.values.irradiance).toBeGreaterThan(3 * before.irradiance)
      expectClose(figure.values.radiance, before.radiance)
    },
  },
  lumens: {
    async holds(figure) {
      const image = await figure.pixels()
      const [red, , blue] = image.at(...image.pixelOf([0, 0, 0]))
      expect(blue).toBeGreaterThan(red + 60)
      expect(figure.values.luminousFlux).toBeLessThan(0.1 * 683 * 100)
    },
    task: (figure) => figure.operate('wavelength', 555),
  },
}
