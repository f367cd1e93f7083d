import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const marks = ({ root }) => [...root.querySelectorAll('.gfx-picture svg text')].map((text) => text.textContent)
const bluePixels = ({ root }) => root.querySelectorAll('.gfx-picture path[data-tone="probe"][data-filled]').length

export const stops = {
  question: { holds: (figure) => expect(bluePixels(figure), 'the answer is held back').toBe(0) },
  edge: {
    holds(figure) {
      // (B − A) × (P − A), at the centre (2.5, 2.5).
      expectClose(figure.values.edgeValues[2], 6 * -2 + 4 * 2.25, 1e-9)
      expect(marks(figure), 'each centre shows its number').toContain('−3')
    },
    task: (figure) => figure.drag('Vertex A', 0, 80),
  },
  'three-edges': {
    holds: (figure) => expect(bluePixels(figure)).toBe(figure.values.fragmentCount),
    task: (figure) => figure.press('Probe P', '{ArrowRight}{ArrowRight}{ArrowRight}'),
  },
  weights: {
    holds({ values: { edgeValues, barycentric, color } }) {
      const sum = edgeValues.reduce((all, value) => all + value)
      expectClose(
        barycentric,
        edgeValues.map((value) => value / sum),
        1e-9,
      )
      expectClose(color, barycentric, 1e-9)
    },
    task: (figure) => figure.press('Probe P', '{ArrowUp}{ArrowUp}{ArrowUp}{ArrowRight}{ArrowRight}'),
  },
  ties: {
    holds(figure) {
      expect(figure.values.drawnTwice).toBe(8)
      expect(marks(figure).filter((mark) => mark === '2')).toHaveLength(8)
    },
    task: (figure) => figure.operate('tieRule', 'none'),
  },
  'top-left': {
    holds({ values }) {
      expect(values).toMatchObject({ drawnTwice: 0, gaps: 0, covered: false })
      expect(values.edgeValues[0], 'P is a tie on BC').toBe(0)
    },
  },
}
