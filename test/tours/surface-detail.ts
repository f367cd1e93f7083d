import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const missOf = ({ values }) =>
  Math.hypot(...values.coordinates.map((value, axis) => value - values.trueCoordinates[axis]))

/** The pixels that the patch covers. */
async function outlineOf(figure) {
  const image = await figure.pixels()
  return image.grid(4).filter((pixel) => image.at(...pixel).join() !== image.at(1, 1).join())
}

export const stops = {
  color: { holds: ({ values }) => expect(values.normal).toEqual([0, 0, 1]) },
  normal: {
    holds({ params, values }) {
      expect(values.normal[0]).toBeGreaterThan(0.5)
      expectClose(values.coordinates, params.probe)
    },
    task: (figure) => figure.drag('Light', 130, 0),
  },
  grazing: {
    async holds(figure) {
      const bumpy = await outlineOf(figure)
      await figure.set({ technique: 'color' })
      expectClose(bumpy.length / (await outlineOf(figure)).length, 1, 0.005)
    },
  },
  parallax: {
    holds(figure) {
      const { params, values } = figure
      expect(values.coordinates[1]).toBeGreaterThan(params.probe[1])
      expect(values.coordinates[1]).toBeLessThan(values.trueCoordinates[1])
    },
    task: (figure) => figure.operate('depth', 0.12),
  },
  relief: {
    holds: (figure) => expect(missOf(figure)).toBeGreaterThan(0.01),
    async task(figure) {
      await figure.operate('refinements', 5)
      expect(missOf(figure)).toBeLessThan(0.003)
    },
  },
  displacement: {
    async holds(figure) {
      expect(2 * figure.params.tessellation ** 2).toBeGreaterThan(32_000)
      const raised = await outlineOf(figure)
      await figure.set({ technique: 'relief' })
      expect(raised.length).toBeGreaterThan(1.1 * (await outlineOf(figure)).length)
      await figure.set({ technique: 'displacement' })
    },
    task: (figure) => figure.operate('tessellation', 8),
  },
}
