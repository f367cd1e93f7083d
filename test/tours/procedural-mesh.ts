import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

/** The orange dots: each is one subpath. */
const parentCount = ({ root }) =>
  root.querySelector('path[data-tone="light"][data-filled]').getAttribute('d').split('M').length - 1
const shrinking = ({ values: { sigmas } }) => sigmas[0] / sigmas[1]

export const stops = {
  question: {
    holds: ({ values }) => expect(values.triangleCount).toBe(8192),
    task: (figure) => figure.operate('seed', 12),
  },
  midpoint: {
    holds(figure) {
      expect(parentCount(figure)).toBe(2)
      expect(figure.root.querySelector('.gfx-headline').textContent).toMatch(/^mean 0.000 \+ offset (\S+) = \1$/)
    },
  },
  repeat: {
    holds: ({ values: { sigmas } }) =>
      expect(sigmas.slice(1).every((sigma, level) => sigma < sigmas[level])).toBe(true),
    task: (figure) => figure.choose('8 Level 7'),
  },
  roughness: {
    holds: (figure) => expectClose(shrinking(figure), 2 ** 0.2, 1e-9),
    task: (figure) => figure.operate('hurst', 1.3),
  },
  diamond: {
    holds: (figure) => expect(parentCount(figure)).toBe(4),
    task: (figure) => figure.dragTo('Probe P', [-0.5, 0, -0.5]),
  },
  square: {
    holds: (figure) => expect(parentCount(figure)).toBe(4),
    async task(figure) {
      await figure.dragTo('Probe P', [-1, -0.1, 0.5])
      expect(parentCount(figure)).toBe(3)
    },
  },
  sphere: {
    holds({ values }) {
      expectClose(Math.hypot(...values.position), 1, 1e-9)
      expect(values.vertexCount, 'nine rings and two poles').toBe(9 * 16 + 2)
    },
    task: (figure) => figure.drag('The two angles', 0, -50),
  },
}
