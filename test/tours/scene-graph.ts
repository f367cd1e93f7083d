import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('scene-graph', { ...params, ...change })
const heading = ([x, y], [toX, toY]) => Math.atan2(toY - y, toX - x)

export const stops = {
  joints: {
    holds: async (figure) =>
      expectClose((await at(figure, { angles: [160, -65] })).tip, [-figure.values.tip[1], figure.values.tip[0]]),
    task: (figure) => figure.drag('Link 1', 35, 15),
  },
  tree: {
    holds: ({ root }) => expect(root.textContent).toContain('M₂ = M₁T(2)R(50°)'),
    task: (figure) => figure.dragTo('Link 2', [2, 2, 0]),
  },
  stack: {
    holds: ({ root }) => expect(root.querySelector('.gfx-headline').textContent).toMatch(/Push.*Finger 1/),
    task: (figure) => figure.scrub(6),
  },
  elbows: {
    holds: async (figure) => expectClose((await at(figure, { elbow: 'down' })).tip, figure.values.tip),
    task: (figure) => figure.operate('elbow', 'down'),
  },
  reach: {
    holds: ({ values }) => expect(values.reachable).toBe(false),
    task: (figure) => figure.dragTo('Hand', [2, 1, 0]),
  },
  ccd: {
    async holds(figure) {
      const { joints, tip } = await at(figure, { stepCount: 1 })
      expectClose(heading(joints[3], tip), heading(joints[3], figure.params.target))
    },
    task: (figure) => figure.scrub(200),
  },
  jacobian: {
    async holds(figure) {
      const late = await Promise.all([195, 196, 197, 198, 199].map((stepCount) => at(figure, { stepCount })))
      const elbows = late.map(({ jointAngles }) => jointAngles[1])
      expect(Math.max(...elbows) - Math.min(...elbows)).toBeGreaterThan(30)
    },
    task: (figure) => figure.operate('damping', 0.2),
  },
}
