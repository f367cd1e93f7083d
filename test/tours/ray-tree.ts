import { expect } from 'vitest'

const FLOOR = 2
const brightness = ({ color }) => Math.max(...color)
const nodesOf = ({ root }) => root.querySelectorAll('.gfx-tree button')

export const stops = {
  'eye-ray': { holds: ({ values }) => expect(values.tree.hit.object).toBe(FLOOR) },
  'shadow-ray': {
    holds: ({ values }) => expect(values.tree.shadowRays.map((ray) => ray.visibility)).toEqual([1]),
    task: (figure) => figure.drag('Pixel', -0.5 * figure.grip('Pixel').parentElement.offsetWidth, 0),
  },
  mirror: {
    holds: ({ values }) => expect(brightness(values)).toBeLessThan(0.3),
    task: (figure) => figure.operate('maxDepth', 1),
  },
  glass: {
    holds({ values }) {
      expect([values.tree.reflected.kind, values.tree.transmitted.kind]).toEqual(['reflected', 'transmitted'])
      expect(brightness(values)).toBeLessThan(0.2)
    },
    async task(figure) {
      await figure.operate('maxDepth', 4)
      expect(brightness(figure.values)).toBeGreaterThan(0.4)
    },
  },
  tree: {
    holds: (figure) => expect(nodesOf(figure).length).toBeGreaterThan(6),
    async task(figure) {
      figure
        .getAllByRole('button', { name: /: floor$/ })
        .at(-1)
        .click()
      await figure.ref.current.settled()
    },
  },
  'colour-returns': {
    holds: (figure) => expect(nodesOf(figure)[0].querySelector('.gfx-swatch').style.cssText).toBe(''),
    task: (figure) => figure.operate('flow', 1),
  },
  threshold: {
    holds: (figure) => expect(nodesOf(figure)).toHaveLength(41),
    async task(figure) {
      const { color } = figure.values
      await figure.operate('threshold', 0.03)
      for (const channel of [0, 1, 2])
        expect(Math.abs(figure.values.color[channel] - color[channel])).toBeLessThan(0.06)
    },
  },
}
