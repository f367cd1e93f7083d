import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const energyWith = async ({ params }, change) => (await compute('integrators', { ...params, ...change })).energyRatio

export const stops = {
  tangent: {
    holds: ({ values }) => expect([values.position, values.velocity]).toEqual([1, -0.5]),
    async task(figure) {
      for (let step = 0; step < 3; step++) await figure.click('Forward')
    },
  },
  spiral: {
    holds: async (figure) => expect(await energyWith(figure, { stepSize: 0.001 })).toBeGreaterThan(1),
    task: (figure) => figure.operate('stepSize', 0.03),
  },
  implicit: { holds: ({ values }) => expect(values.energyRatio).toBeLessThan(0.2) },
  symplectic: {
    holds: async (figure) => expect(Math.abs((await energyWith(figure, { stepCount: 10_000 })) - 1)).toBeLessThan(0.26),
    task: (figure) => figure.operate('method', 'rk4'),
  },
  cloth: {
    holds: async (figure) =>
      expect(await energyWith(figure, { stepCount: 400 })).toBeLessThan(figure.values.energyRatio),
  },
  explosion: {
    holds: ({ values }) => expect(values.energyRatio).toBeNull(),
    task: (figure) => figure.operate('method', 'implicit-euler'),
  },
}
