import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const sine = (degrees) => Math.sin((degrees * Math.PI) / 180)

export const stops = {
  bend: {
    holds: ({ params, values }) => expect(values.refractedAngle).toBeLessThan(params.incidence - 10),
    async task(figure) {
      const { offsetLeft, offsetWidth, parentElement } = figure.grip('Ray')
      await figure.drag('Ray', parentElement.offsetWidth / 2 - offsetLeft - offsetWidth / 2, -40)
    },
  },
  index: {
    holds: ({ params, values }) =>
      expect(values.n2 * sine(values.refractedAngle)).toBeCloseTo(values.n1 * sine(params.incidence)),
    task: (figure) => figure.operate('inside', 'diamond'),
  },
  fresnel: {
    async holds({ params, values }) {
      expect((await compute('refraction', { ...params, incidence: 0 })).reflectance).toBeCloseTo(0.02, 2)
      expect(values.reflectance).toBeGreaterThan(0.2)
    },
    task: (figure) => figure.operate('incidence', 85),
  },
  leaving: {
    holds: ({ params, values }) => expect(values.refractedAngle).toBeGreaterThan(params.incidence + 10),
    task: (figure) => figure.drag('Ray', -40, -40),
  },
  trapped: {
    holds({ values }) {
      expect(Math.round(values.criticalAngle)).toBe(24)
      expect(values.deviation).toBeNull()
    },
    task: (figure) => figure.operate('inside', 'glass'),
  },
  dispersion: {
    async holds({ params, values }) {
      expect(values.spread / (await compute('refraction', { ...params, dispersion: 1 })).spread).toBeCloseTo(6, 0)
    },
    task: (figure) => figure.operate('dispersion', 1),
  },
}
