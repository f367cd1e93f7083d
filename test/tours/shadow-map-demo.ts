import { expect } from 'vitest'

const brightnessAt = (image, point) => image.at(...image.pixelOf(point))[0]
/** A line across the open floor, which nothing shades. */
const OPEN_FLOOR = Array.from({ length: 60 }, (_, index) => [0.3 + index / 50, 0, 1.6])

async function darkShare(figure) {
  const image = await figure.pixels()
  return OPEN_FLOOR.filter((point) => brightnessAt(image, point) < 170).length / OPEN_FLOOR.length
}

export const stops = {
  question: { holds: ({ values }) => expect(values.lit).toBe(false) },
  'depth-pass': {
    async holds(figure) {
      const image = await figure.pixels()
      const blueness = (point) => image.at(...image.pixelOf(point))[2] - brightnessAt(image, point)
      expect(blueness(figure.params.probe), 'unseen is blue').toBeGreaterThan(50)
      expect(Math.abs(blueness(OPEN_FLOOR[0])), 'seen is grey').toBeLessThan(10)
    },
  },
  compare: {
    holds: ({ values }) => expect(values.storedDepth).toBeLessThan(values.fragmentDepth - 0.05),
    task: (figure) => figure.dragTo('Probe P', OPEN_FLOOR[30]),
  },
  acne: {
    holds: async (figure) => expect(Math.abs((await darkShare(figure)) - 0.5)).toBeLessThan(0.15),
    async task(figure) {
      await figure.operate('bias', 0.02)
      expect(await darkShare(figure)).toBe(0)
    },
  },
  'peter-panning': {
    holds({ values }) {
      expect(values.storedDepth, 'the block is in the way').toBeLessThan(values.fragmentDepth - 0.05)
      expect(values.lit).toBe(true)
    },
    task: (figure) => figure.operate('bias', 0.03),
  },
  texels: { holds: ({ params }) => expect(params).toMatchObject({ mapSize: 64, showTexels: true, filterSize: 1 }) },
  pcf: {
    holds: ({ values }) => expect(Math.abs(values.visibility - 0.5)).toBeLessThan(0.2),
    task: (figure) => figure.dragTo('Probe P', [1.45, 0, 1]),
  },
}
