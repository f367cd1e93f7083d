import { expect } from 'vitest'

/** How much neighbouring pixels differ along a row near the horizon, between two shares of the width. */
async function sparkle(figure, from, to) {
  const { at, width, height } = await figure.pixels()
  const columns = Array.from({ length: (to - from) * width }, (_, index) => from * width + index)
  return (
    columns.reduce((sum, x) => sum + Math.abs(at(x, 0.74 * height)[0] - at(x + 1, 0.74 * height)[0]), 0) /
    columns.length
  )
}

const moveTheFloor = (figure) => figure.click('Forward')

export const stops = {
  shimmer: { holds: async (figure) => expect(await sparkle(figure, 0.1, 0.9)).toBeGreaterThan(50), task: moveTheFloor },
  footprint: {
    holds({ values }) {
      expect(values.rho).toBeGreaterThan(4)
      expect(values.levels).toEqual([0])
    },
    task: (figure) => figure.drag('Probe P', 0, -0.46 * figure.root.querySelector('canvas').offsetHeight),
  },
  pyramid: {
    async holds(figure) {
      expect(await sparkle(figure, 0.05, 0.45)).toBeGreaterThan(50)
      expect(await sparkle(figure, 0.55, 0.95)).toBeLessThan(5)
    },
    task: moveTheFloor,
  },
  lambda: {
    holds: ({ values }) => expect(2 ** values.lambda).toBeCloseTo(values.rho),
    async task(figure) {
      for (let presses = 0; presses < 12 && !figure.values.levels.includes(5); presses++)
        await figure.press('Probe P', '{ArrowUp}')
    },
  },
  seams: {
    holds: ({ values }) => expect(values.levels).toEqual([Math.round(values.lambda)]),
    task: (figure) => figure.operate('minFilter', 'LINEAR_MIPMAP_LINEAR'),
  },
  anisotropy: {
    holds({ values: { derivatives } }) {
      expect(Math.hypot(...derivatives.slice(2)) / Math.hypot(...derivatives.slice(0, 2))).toBeGreaterThan(3)
    },
    async task(figure) {
      const { lambda } = figure.values
      await figure.operate('anisotropy', 8)
      expect(figure.values.lambda, 'a finer level').toBeLessThan(lambda - 1)
    },
  },
}
