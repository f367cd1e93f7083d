import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('monte-carlo', { ...params, ...change })

async function pressUntil(figure, name, key, isThere) {
  for (let presses = 0; presses < 30 && !isThere(figure.values); presses++) await figure.press(name, key)
}

export const stops = {
  area: {
    holds: async (figure) =>
      expectClose((await at(figure, { samples: 24 })).standardError, figure.values.standardError / 2),
    task: (figure) => figure.scrub(200),
  },
  importance: {
    holds: ({ values }) => expectClose(values.variance, 0.8),
    task: (figure) => pressUntil(figure, 'Density p', '{ArrowUp}', ({ variance }) => variance < 0.02),
  },
  cdf: {
    holds: ({ values, params }) => expectClose(values.sample ** 3, params.u),
    task: (figure) => pressUntil(figure, 'Probe P', '{ArrowDown}', ({ sample }) => sample < 0.5),
  },
  rejection: {
    holds: async (figure) =>
      expect((await at(figure, { pdfPower: 6 })).rejectedCount).toBeGreaterThan(figure.values.rejectedCount),
    task: (figure) => pressUntil(figure, 'Density p', '{ArrowDown}', ({ rejectedCount }) => rejectedCount < 100),
  },
  stratified: {
    holds: async (figure) =>
      expect((await at(figure, { sampler: 'inverse-cdf' })).standardError).toBeGreaterThan(
        10 * figure.values.standardError,
      ),
    task: (figure) => figure.scrub(32),
  },
  mis: {
    async holds(figure) {
      expect(figure.values.variance).toBeNull()
      expectClose(figure.values.estimate, 0.5, 0.1)
      expect((await at(figure, { sampler: 'mis' })).variance).toBeLessThan(0.2)
    },
    task: (figure) => figure.operate('sampler', 'mis'),
  },
  hemisphere: {
    holds: async (figure) => expect((await at(figure, { u: 0.5 })).contribution, 'the median ray').toBeLessThan(1 / 3),
    task: (figure) => figure.operate('pdfPower', 4),
  },
}
