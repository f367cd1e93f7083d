import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { spreadOf } from '../support/shades.ts'

const seenFrom = ({ params }, angles, changes) =>
  Promise.all(angles.map(async (viewAngle) => (await compute('brdf-lobe', { ...params, ...changes, viewAngle })).value))

/** A handle's place, this many degrees from the normal. */
const onArc = (degrees) => [1.2 * Math.sin((degrees * Math.PI) / 180), 1.2 * Math.cos((degrees * Math.PI) / 180), 0]

async function expectPeakAtMirror(figure) {
  const { incidence } = figure.params
  const [before, peak, after] = await seenFrom(figure, [incidence - 3, incidence, incidence + 3])
  expect(peak).toBeGreaterThan(Math.max(before, after))
}

export const stops = {
  matte: { holds: async (figure) => expect(spreadOf(await seenFrom(figure, [-80, -20, 0, 45, 80]))).toBe(0) },
  glossy: {
    holds: expectPeakAtMirror,
    async task(figure) {
      await figure.dragTo('Light L', onArc(-20))
      await expectPeakAtMirror(figure)
    },
  },
  value: {
    holds: async (figure) => expect(figure.values.value).toBeLessThan((await seenFrom(figure, [45]))[0] / 2),
    task: (figure) => figure.dragTo('Eye V', onArc(45)),
  },
  exponent: {
    async holds(figure) {
      const [aside, peak] = await seenFrom(figure, [25, 45])
      const [smoothAside, smoothPeak] = await seenFrom(figure, [25, 45], { shininess: 80 })
      expect(aside / peak).toBeGreaterThan(0.7)
      expect(smoothAside / smoothPeak).toBeLessThan(0.1)
    },
    task: (figure) => figure.operate('shininess', 80),
  },
  energy: {
    holds: ({ values }) => expect(values.albedo).toBeGreaterThan(1.1),
    task: (figure) => figure.operate('ks', 0.5),
  },
  reciprocity: {
    holds: ({ values }) => expect(values.value / values.reversed).toBeGreaterThan(1.2),
    task: (figure) => figure.operate('normalization', 'energy'),
  },
}
