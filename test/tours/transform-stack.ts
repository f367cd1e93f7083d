import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'
import { dot } from '../../src/math'
import { expectClose } from '../support/close.ts'

const moved = ({ values }, point) => values.matrix.slice(0, 2).map((row) => dot(row, [...point, 1]))
/** From the ridge to the eaves, once the house is transformed. */
const roofOf = (figure) => moved(figure, [1, 1]).map((end, axis) => end - moved(figure, [0.5, 1.5])[axis])
const centreOf = (element) => {
  const { x, y, width, height } = element.getBoundingClientRect()
  return [x + width / 2, y + height / 2]
}

export const stops = {
  matrix: {
    holds: ({ values }) => expect(values.transformedPoint).toEqual([3.75, 2.25]),
    task: (figure) => figure.drag('Handle of transform 1', -50, 20),
  },
  product: {
    holds(figure) {
      expect(figure.root.querySelector('.gfx-headline').textContent).toContain('T₂ · S₁ · P')
      expect(figure.values.transformedPoint).toEqual([2 * 0.75 + 3, 2 * 1.25 + 1])
    },
    task: (figure) => figure.click('Move transform 1 later'),
  },
  order: {
    holds: (figure) => expect(moved(figure, [0, 0])).toEqual([6, 2]),
    async task(figure) {
      // The handle is at (3, 1), and P at (0.75, 1.25).
      const [handle, point] = ['Handle of transform 1', 'Point P'].map((name) => centreOf(figure.grip(name)))
      const unit = (handle[0] - point[0]) / 2.25
      await figure.drag('Handle of transform 1', -1.5 * unit, 0.5 * unit)
    },
  },
  pivot: {
    holds(figure) {
      expectClose(moved(figure, [3, 0]), [3, 0], 1e-9)
      expectClose(moved(figure, [0, 0]), [3, 3], 1e-9)
    },
    task: (figure) => figure.choose('2 Transform 1'),
  },
  'leaning-normal': {
    holds(figure) {
      expect(dot(figure.params.normal.slice(0, 2), [0.5, -0.5])).toBe(0)
      expect(dot(figure.values.naiveNormal, roofOf(figure))).toBeGreaterThan(1)
    },
  },
  'normal-matrix': {
    holds: (figure) => expectClose(dot(figure.values.transformedNormal, roofOf(figure)), 0, 1e-9),
    async task(figure) {
      await userEvent.fill(figure.getByRole('textbox', { name: 'Transform 1' }), 'scale 2 2')
      await userEvent.keyboard('{Enter}')
      await figure.ref.current.settled()
    },
  },
}
