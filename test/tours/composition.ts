import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

export const stops = {
  question: {
    holds: ({ values }) => expect(values.weights[0]).toBeLessThan(0.15),
    task: (figure) => figure.operate('accent', 1),
  },
  thirds: {
    holds: ({ values }) => expectClose(values.treePoint[0], 0.5),
    task: (figure) => figure.dragTo('Tree', [-3.2, 0, 0]),
  },
  balance: {
    holds: ({ values }) => expect(Math.min(values.centres[0][0], values.centres[2][0])).toBeGreaterThan(0.55),
    task: (figure) => figure.dragTo('Grove', [-17, 0, -23]),
  },
  lines: {
    holds({ values: { leadingLines, treePoint } }) {
      expect(leadingLines).toHaveLength(2)
      for (const [x0, y0, x1, y1] of leadingLines)
        expectClose(x0 + ((x1 - x0) * (treePoint[1] - y0)) / (y1 - y0), treePoint[0], 0.08)
    },
  },
  shadows: {
    holds({ values: { leadingLines } }) {
      expect(leadingLines.length).toBeGreaterThan(2)
      // The trees' feet are 0.38 up.
      for (const [, , , top] of leadingLines) expect(top).toBeLessThan(0.42)
    },
    task: (figure) => figure.drag('Sun', 40, 10),
  },
  space: {
    holds: ({ values }) => expect(values.positiveShare).toBeLessThan(0.12),
    task: (figure) => figure.operate('zoom', 1.25),
  },
  color: {
    async holds(figure) {
      expect(figure.values.weights[0]).toBeGreaterThan(0.7)
      expect(figure.values.positiveShare).toBeLessThan(0.15)
      const { at, width, height } = await figure.pixels()
      const [red, , blue] = at(figure.values.treePoint[0] * width, figure.values.treePoint[1] * height)
      expect(red).toBeGreaterThan(2 * blue)
    },
  },
}
