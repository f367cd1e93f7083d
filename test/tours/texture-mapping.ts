import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const coordinatesAt = async ({ params }, probe) => (await compute('texture-mapping', { ...params, probe })).coordinates

export const stops = {
  coordinates: {
    holds: ({ values }) => expectClose(values.coordinates, [(1 + 0.45) / 2, (1 - 0.3) / 2], 1e-4),
    task: (figure) => figure.dragTo('Probe P', [-0.75, 0.75, 1]),
  },
  vertices: {
    holds({ root }) {
      const labels = [...root.querySelectorAll('[data-main] .gfx-label')].map(({ textContent }) => textContent)
      expect(labels).toEqual(expect.arrayContaining(['(0, 0)', '(1, 0)', '(1, 1)']))
    },
  },
  projection: {
    holds({ values: { point, coordinates } }) {
      expectClose(coordinates, [0.5 + 0.5 * point[0], 0.5 + 0.7 * point[1]])
    },
    task: (figure) => figure.operate('turn', -70),
  },
  cylinder: {
    holds({ values: { point, intermediatePoint, radius } }) {
      const outwards = radius / Math.hypot(point[0], point[2])
      expectClose(intermediatePoint, [outwards * point[0], point[1], outwards * point[2]])
    },
    task: (figure) => figure.operate('mapping', 'sphere'),
  },
  seam: {
    async holds(figure) {
      const [left] = await coordinatesAt(figure, [0.99, 0, -1])
      const [middle] = await coordinatesAt(figure, [0, 0, -1])
      const [right] = await coordinatesAt(figure, [-0.99, 0, -1])
      expectClose([left, middle, right], [0.875, 0.5, 0.125], 0.01)
    },
    async task(figure) {
      await figure.operate('perVertex', false)
      expect(figure.values.coordinates[0]).toBeGreaterThan(0.9)
    },
  },
  space: {
    holds: ({ values }) => expectClose(values.coordinates[0], 0.5 + 0.5 * values.point[0]),
    async task(figure) {
      const [before] = figure.values.coordinates
      await figure.operate('turn', 30)
      expect(figure.values.coordinates[0] - before).toBeGreaterThan(0.1)
      await figure.operate('space', 'object')
      const painted = figure.values.coordinates
      await figure.operate('turn', -30)
      expectClose(figure.values.coordinates, painted)
    },
  },
}
