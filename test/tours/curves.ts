import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

export const stops = {
  pull: {
    async holds({ params }) {
      expectClose((await compute('curves', { ...params, t: 1 })).point, params.points[3])
    },
    task: (figure) => figure.drag('P₂', -20, 170),
  },
  construction: {
    holds: ({ root }) => expect(root.querySelectorAll('[data-main] svg g[opacity]')).toHaveLength(3),
    task: (figure) => figure.scrub(1),
  },
  weights: {
    holds: ({ values }) => expect(values.weights.reduce((sum, one) => sum + one)).toBeCloseTo(1),
    task: (figure) => figure.press('t', '{ArrowLeft>12/}'),
  },
  spacing: { holds: ({ root }) => expect(root.querySelector('.gfx-headline').textContent).toMatch('P 28%, Q 50%') },
  joins: {
    async holds({ params }) {
      const [before, after] = await Promise.all([0.4999, 0.5].map((t) => compute('curves', { ...params, t })))
      expect(before.tangent[1] * after.tangent[1], 'down, and then up').toBeLessThan(0)
    },
    task: (figure) => figure.operate('join', 'c2'),
  },
  local: {
    holds: ({ values }) => expect(values.weights.filter((weight) => weight > 0)).toHaveLength(4),
    task: (figure) => figure.drag('Probe P', 200, -50),
  },
  circle: { holds: ({ values }) => expect(Math.hypot(...values.point)).toBeCloseTo(1, 9) },
}
