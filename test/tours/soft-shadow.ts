import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

/** Brightness along a line from inside the umbra to the full light. */
async function acrossEdge(figure) {
  const image = await figure.pixels()
  return Array.from({ length: 60 }, (_, index) => image.at(...image.pixelOf([index / 30, 0, 0.2]))[0])
}
const greyCount = async (figure) => (await acrossEdge(figure)).filter((red) => red > 80 && red < 215).length
/** How much it darkens on the way out, which only noise makes it do. */
const grain = async (figure) =>
  (await acrossEdge(figure)).reduce((sum, red, index, all) => sum + Math.max(0, (all[index - 1] ?? red) - red), 0)

export const stops = {
  question: {
    holds: async (figure) => expect(await greyCount(figure)).toBeLessThanOrEqual(1),
    async task(figure) {
      await figure.operate('lightSize', 1.5)
      expect(await greyCount(figure)).toBeGreaterThan(10)
    },
  },
  'look-up': {
    holds({ values }) {
      expect(values.region).toBe('penumbra')
      expectClose(values.visibility, 0.5, 0.15)
    },
    async task(figure) {
      await figure.drag('Probe P', -32, 0)
      expect(figure.values.visibility).toBe(0)
    },
  },
  contact: {
    holds: ({ values }) => expectClose(values.penumbraWidth, (1.6 * 1.6) / 2, 1e-9),
    async task(figure) {
      await figure.drag('Occluder', 0, 42)
      expect(figure.values.penumbraWidth).toBeLessThan(0.35)
    },
  },
  'no-umbra': {
    holds: ({ values }) => expect(values).toMatchObject({ region: 'antumbra', umbraWidth: 0 }),
    task: (figure) => figure.operate('lightSize', 1.5),
  },
  banding: {
    async holds(figure) {
      expect(new Set(await acrossEdge(figure)).size, 'three columns of lights give four shades').toBe(4)
      expect(await grain(figure)).toBe(0)
    },
  },
  noise: {
    holds: async (figure) => expect(await grain(figure)).toBeGreaterThan(40),
    async task(figure) {
      const before = await grain(figure)
      await figure.operate('samples', 8)
      expect(await grain(figure)).toBeLessThan(before / 2)
    },
  },
}
