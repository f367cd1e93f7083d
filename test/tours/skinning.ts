import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('skinning', { ...params, ...change })
const fromElbow = ([x, y, z]) => Math.hypot(x - 2, y, z)

export const stops = {
  rigid: {
    async holds(figure) {
      const { geometry } = (await figure.pixels()).passes[0].commands.find(({ name }) => name === 'skin').parts[0]
      const blended = geometry.attributes.weight.array.filter((weight) => weight > 0 && weight < 1)
      expect(blended.length, 'no more than the ring on the joint').toBeLessThanOrEqual(33)
    },
    task: (figure) => figure.operate('blendWidth', 1.5),
  },
  weights: {
    holds({ values: { point, restPoint } }) {
      const along = restPoint[0] - 2
      expectClose(point, [2 + along * (0.75 + 0.25 * 0.5), (along * 0.25 * Math.sqrt(3)) / 2, restPoint[2]])
    },
    task: async (figure) => figure.dragTo('Probe P', (await at(figure, { weight: 0.95 })).point),
  },
  elbow: {
    holds: ({ values }) => expect(values.narrowest).toBeLessThan(0.7),
    task: (figure) => figure.operate('bend', 130),
  },
  why: { holds: ({ values }) => expectClose(values.radius, 0.5), task: (figure) => figure.operate('twist', 180) },
  dual: {
    holds: ({ values }) => expectClose(values.radius, 0),
    task: (figure) => figure.operate('method', 'dual-quaternion'),
  },
  bulge: {
    async holds(figure) {
      const { point, restPoint, narrowest } = await at(figure, { weight: 0.2 })
      expectClose([fromElbow(point), narrowest], [fromElbow(restPoint), 1])
    },
  },
  shapes: {
    async holds(figure) {
      const [none, half, full] = await Promise.all([0, 0.5, 1].map((ridges) => at(figure, { weight: 0.9, ridges })))
      expect(full.restPoint[2]).toBeGreaterThan(none.restPoint[2] + 0.1)
      expectClose(half.restPoint[2], (none.restPoint[2] + full.restPoint[2]) / 2)
    },
    async task(figure) {
      await figure.operate('muscle', 1.5)
      await figure.operate('ridges', 0)
    },
  },
}
