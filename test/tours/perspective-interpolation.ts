import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const errorOf = ({ values: { linear, correct } }) => Math.hypot(linear[0] - correct[0], linear[1] - correct[1])

/** The gaps between neighbouring dots of one colour, on the screen. */
function gapsBetween({ root }, tone) {
  const path = root.querySelector(`[data-main] path[data-tone="${tone}"][data-filled]`).getAttribute('d')
  const dots = [...path.matchAll(/M(\S+) ([\d.-]+)/g)].map(([, x, y]) => [Number(x), Number(y)])
  return dots.slice(1).map(([x, y], index) => Math.hypot(x - dots[index][0], y - dots[index][1]))
}

export const stops = {
  question: {
    holds: (figure) => expect(errorOf(figure)).toBeGreaterThan(0.2),
    async task(figure) {
      await figure.operate('turn', 0)
      expectClose(errorOf(figure), 0, 1e-9)
    },
  },
  'from-above': {
    holds(figure) {
      const [onScreen, onQuad] = ['eye', 'normal'].map((tone) => gapsBetween(figure, tone))
      expect(Math.max(...onScreen) - Math.min(...onScreen)).toBeLessThan(0.21)
      expect(onQuad.slice(1).every((gap, index) => gap > onQuad[index])).toBe(true)
    },
  },
  midpoint: {
    holds: ({ values }) => expectClose([values.linear[0], values.correct[0]], [0.5, 0.25], 1e-9),
    task: (figure) => figure.dragTo('Probe P', [0, 0, -2]),
  },
  divide: {
    holds({
      values: {
        depths: [left, right],
        overW,
        correct,
      },
    }) {
      // P is halfway across, so whatever steps evenly is the mean of its two ends.
      expectClose([overW[0], overW[2]], [1 / right / 2, (1 / left + 1 / right) / 2], 1e-9)
      expectClose(correct[0], overW[0] / overW[2], 1e-9)
    },
  },
  subdivide: {
    holds: (figure) => expect(errorOf(figure)).toBeGreaterThan(0.03),
    async task(figure) {
      await figure.operate('subdivisions', 8)
      expect(errorOf(figure)).toBeLessThan(0.01)
    },
  },
}
