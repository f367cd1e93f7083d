import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const valuesAt = ({ params }, probes) =>
  Promise.all(probes.map(async (probe) => (await compute('solid-texture', { ...params, cut: 2, probe })).value))
const spreadOf = (values) => Math.max(...values) - Math.min(...values)
const line = (place) => Array.from({ length: 40 }, (_, index) => place(index / 20 - 1))
const jumpsIn = (values) => values.slice(1).filter((value, index) => value !== values[index]).length

const ALONG_X = line((x) => [x, 0.2, 0.1])
const ALONG_Z = line((z) => [0.3, 0, z])
const RING = line((turn) => [0.5 * Math.cos(Math.PI * turn), 0, 0.5 * Math.sin(Math.PI * turn)])

/** A stop whose pattern is even along these points, until turbulence is added. */
const evenAlong = (points) => ({
  holds: async (figure) => expect(spreadOf(await valuesAt(figure, points))).toBeLessThan(1e-9),
  async task(figure) {
    await figure.operate('amount', 0.8)
    expect(spreadOf(await valuesAt(figure, points))).toBeGreaterThan(0.15)
  },
})

export const stops = {
  carved: {
    async holds(figure) {
      const image = await figure.pixels()
      const onCut = line((along) => [0.635 + 0.25 * along, 0.635 - 0.25 * along, 0.635])
      expect(spreadOf(onCut.map((point) => image.at(...image.pixelOf(point))[0])), 'grain').toBeGreaterThan(40)
    },
    task: (figure) => figure.operate('cut', 0),
  },
  function: {
    holds: ({ params, values }) =>
      expect(2 * values.value - 1).toBeCloseTo(Math.sin(2 * Math.PI * params.frequency * values.point[0])),
    task: (figure) => figure.dragTo('Probe P', [0.5, 0.4, 0.4]),
  },
  noise: {
    holds: async (figure) => expect(new Set(await valuesAt(figure, ALONG_X))).toEqual(new Set([0, 1])),
    async task(figure) {
      const before = jumpsIn(await valuesAt(figure, [...ALONG_X, ...ALONG_Z]))
      await figure.operate('frequency', 6)
      expect(jumpsIn(await valuesAt(figure, [...ALONG_X, ...ALONG_Z]))).toBeGreaterThan(before)
    },
  },
  turbulence: {
    async holds(figure) {
      const values = await valuesAt(figure, ALONG_X)
      expect(Math.min(...values), 'a crease').toBeLessThan(0.03)
      expect(spreadOf(values)).toBeGreaterThan(0.2)
    },
    task: (figure) => figure.operate('octaves', 4),
  },
  marble: evenAlong(ALONG_Z),
  wood: evenAlong(RING),
}
