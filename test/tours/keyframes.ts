import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const velocityAt = async ({ params }, time) => (await compute('keyframes', { ...params, time })).velocity

export const stops = {
  poses: { holds: ({ params }) => expect(params.keys.map(([time]) => time)).toEqual([0, 1, 2, 3, 4]) },
  linear: {
    holds: async (figure) => expect((await velocityAt(figure, 0.999)) - (await velocityAt(figure, 1))).toBeCloseTo(4),
    task: (figure) => figure.scrub(1.1),
  },
  ease: {
    holds: async (figure) => expect(await velocityAt(figure, 2)).toBeCloseTo(0),
    task: (figure) => figure.scrub(0.5),
  },
  spline: {
    holds: async (figure) => expect(await velocityAt(figure, 2)).toBeCloseTo((1.7 - 2.4) / 2),
    task: (figure) => figure.drag('Key 2', 0, -20),
  },
  overshoot: {
    holds: ({ values }) => expect(values.value).toBeLessThan(-0.4),
    task: (figure) => figure.operate('interpolation', 'ease'),
  },
  squash: { holds: ({ values }) => expect(values.value).toBeLessThan(0), task: (figure) => figure.scrub(2.8) },
}
