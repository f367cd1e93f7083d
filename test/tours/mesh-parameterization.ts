import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const changed = ({ params }, change) => compute('mesh-parameterization', { ...params, ...change })

async function pixelsWhere(figure, holds) {
  const image = await figure.pixels()
  return image.grid(1).filter((pixel) => holds(...image.at(...pixel)))
}
const isRed = (red, green, blue) => red > 3 * green && red > 5 * blue
const isPurple = (red, green, blue) => blue > 1.2 * green && red > green

export const stops = {
  peel: {
    holds: ({ values }) => expect(values.coordinates.every((value) => value > 0 && value < 1)).toBe(true),
    task: (figure) => figure.operate('unfold', 1),
  },
  projection: {
    async holds(figure) {
      expect(figure.values.flippedCount).toBeGreaterThan(0)
      expect((await pixelsWhere(figure, isRed)).length).toBeGreaterThan(100)
    },
    async task(figure) {
      const red = await pixelsWhere(figure, isRed)
      const ray = (await figure.pixels()).rayThrough(...red[red.length >> 2])
      await figure.dragTo('Probe P', ray.origin.add(ray.direction).toArray())
    },
  },
  springs: {
    holds({ values: { coordinates, neighbors } }) {
      expect(neighbors).toHaveLength(4)
      expectClose(
        coordinates,
        [0, 1].map((axis) => neighbors.reduce((sum, one) => sum + one[axis] / 4, 0)),
        1e-6,
      )
    },
    task: (figure) => figure.drag('Pin A', 40, 10),
  },
  tutte: {
    holds({ values }) {
      expect(values.flippedCount).toBe(0)
      expect(values.angleDistortion).toBeGreaterThan(8)
    },
    task: (figure) => figure.drag('Pin A', 0, 0.45 * figure.grip('Pin A').parentElement.offsetHeight),
  },
  conformal: {
    holds: async (figure) => expect((await pixelsWhere(figure, isPurple)).length).toBeGreaterThan(2000),
    async task(figure) {
      await figure.operate('method', 'conformal')
      expect((await pixelsWhere(figure, isPurple)).length).toBeLessThan(300)
    },
  },
  seam: {
    async holds(figure) {
      expect(figure.values.angleDistortion).toBeLessThan(2)
      const stepAt = async (z) => {
        const [low, high] = await Promise.all([0, 0.1].map((y) => changed(figure, { probe: [0.25, y, z] })))
        return Math.hypot(...low.coordinates.map((value, axis) => value - high.coordinates[axis]))
      }
      expect(await stepAt(-0.73)).toBeGreaterThan(2 * (await stepAt(0.73)))
    },
    task: (figure) => figure.operate('display', 'areas'),
  },
  atlas: {
    holds: async (figure) =>
      expect(figure.values.areaDistortion).toBeLessThan((await changed(figure, { charts: 1 })).areaDistortion),
    task: (figure) => figure.operate('charts', 9),
  },
}
