import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('rotations', { ...params, ...change })

export const stops = {
  gimbals: {
    holds: ({ values }) => expectClose(values.matrix[1][0], Math.sin((25 * Math.PI) / 180)),
    task: (figure) => figure.operate('pitch', 90),
  },
  lock: {
    holds: async (figure) =>
      expectClose((await at(figure, { yaw: 85 })).matrix, (await at(figure, { roll: 60 })).matrix),
    async task(figure) {
      const { matrix } = figure.values
      await figure.operate('roll', 80)
      await figure.operate('yaw', -15)
      expectClose(figure.values.matrix, matrix)
    },
  },
  euler: {
    holds: async (figure) =>
      expect(figure.values.pathAngle).toBeGreaterThan(1.15 * (await at(figure, { method: 'slerp' })).pathAngle),
    task: (figure) => figure.scrub(1),
  },
  matrix: { holds: ({ values }) => expect(values.determinant).toBeLessThan(0.25), task: (figure) => figure.scrub(0.5) },
  axis: {
    holds: async (figure) => expectClose((await at(figure, { t: 1 })).axis, figure.values.axis),
    task: (figure) => figure.dragTo('Axis', [1.4, 0, 0]),
  },
  quaternions: {
    holds: ({ values }) => expect(values.angle).toBeLessThan(0.2 * 175 - 5),
    task: (figure) => figure.operate('method', 'slerp'),
  },
  long: {
    holds: ({ values }) => expectClose(values.pathAngle, 240),
    task: (figure) => figure.operate('shortestPath', true),
  },
}
