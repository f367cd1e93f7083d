import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('bezier-patch', { ...params, ...change })
const dot = (a, b) => a.reduce((sum, one, axis) => sum + one * b[axis], 0)

export const stops = {
  net: {
    holds: async (figure) => expectClose((await at(figure, { uv: [1, 1] })).point, figure.params.points[15]),
    task: (figure) => figure.drag('Control point 1, 1', 0, -30),
  },
  rows: { holds: ({ root }) => expect(root.querySelector('[data-tone="probe"].gfx-grip'), 'no P yet').toBeNull() },
  across: {
    holds: ({ root }) => expect(root.querySelectorAll('.gfx-mark[data-tone="result"]')).toHaveLength(4),
    task: async (figure) => figure.dragTo('Probe P', (await at(figure, { uv: [0.85, 0.4] })).point),
  },
  normal: {
    holds: ({ values }) =>
      expectClose(
        [values.tangentU, values.tangentV].map((one) => dot(one, values.normal)),
        [0, 0],
      ),
    task: async (figure) => figure.dragTo('Probe P', (await at(figure, { uv: [0.48, 0.62] })).point),
  },
  triangles: {
    holds: ({ values }) => expect(values.triangleCount).toBe(18),
    task: (figure) => figure.operate('tessellation', 10),
  },
  crease: {
    holds: ({ values }) => expect(values.creaseAngle).toBeGreaterThan(30),
    task: (figure) => figure.operate('crease', 0),
  },
  teapot: {
    holds: ({ values, params }) => expect(values.triangleCount / (2 * params.tessellation ** 2)).toBe(32),
    task: (figure) => figure.operate('explode', 0),
  },
}
