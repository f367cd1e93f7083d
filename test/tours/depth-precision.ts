import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { posterShare } from '../support/posterShare.ts'

const expectFight = async (figure) => expect(Math.abs((await posterShare(figure)) - 0.5)).toBeLessThan(0.45)
const expectNoFight = async (figure) => expect(await posterShare(figure)).toBe(1)
const timesFiner = async ({ values }) => (await compute('depth-precision', {})).resolution / values.resolution

export const stops = {
  question: { holds: expectFight },
  rounding: {
    holds: ({ values }) => expect([values.storedValue, values.visible]).toEqual([values.wallValue, false]),
    async task(figure) {
      await figure.operate('bits', 12)
      await expectNoFight(figure)
    },
  },
  'uneven-steps': {
    holds: ({ values }) => expect(values.windowDepth, 'the share that is spent before P').toBeGreaterThan(0.98),
    async task(figure) {
      await figure.drag('Probe P', -80, 0)
      await expectNoFight(figure)
    },
  },
  'far-plane': {
    async holds(figure) {
      expectClose(await timesFiner(figure), 1, 0.01)
      await expectFight(figure)
    },
  },
  'near-plane': {
    async holds(figure) {
      expectClose(await timesFiner(figure), 9, 0.3)
      await expectNoFight(figure)
    },
    async task(figure) {
      await figure.operate('near', 0.8)
      await expectFight(figure)
    },
  },
  'no-gap': {
    holds: expectFight,
    async task(figure) {
      await figure.operate('offsetFactor', -0.5)
      await expectNoFight(figure)
    },
  },
}
