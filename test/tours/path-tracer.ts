import { expect } from 'vitest'

const patchOf = (image, [x, y], side = 20) =>
  Array.from({ length: side * side }, (_, index) => image.at(x + (index % side), y + Math.floor(index / side)))
const meanOf = (colors, channel = 0) => colors.reduce((sum, color) => sum + color[channel], 0) / colors.length
const CEILING = [70, 280]
const BACK_WALL = [180, 170]

async function noiseOf(figure) {
  const colors = patchOf(await figure.pixels(), BACK_WALL)
  return meanOf(colors.slice(1).map(([red], index) => [Math.abs(red - colors[index][0])]))
}
const lettersOf = ({ root }) =>
  [...root.querySelectorAll('.gfx-label')]
    .map((label) => label.textContent)
    .filter((text) => text.length === 1)
    .join('')

export const stops = {
  direct: { holds: async (figure) => expect(meanOf(patchOf(await figure.pixels(), CEILING))).toBe(0) },
  'one-path': {
    holds(figure) {
      expect(figure.values.pathTypes.map(({ path }) => path)).toEqual(['LDDE'])
      expect(lettersOf(figure)).toBe('DDL')
    },
  },
  average: {
    holds: async (figure) => expect(await noiseOf(figure)).toBeGreaterThan(5),
    async task(figure) {
      const before = await noiseOf(figure)
      await figure.operate('samples', 16)
      expect(Math.abs((await noiseOf(figure)) / before - 0.5)).toBeLessThan(0.15)
    },
  },
  bounces: {
    async holds(figure) {
      const image = await figure.pixels()
      const [left, right] = [
        [70, 220],
        [230, 150],
      ].map((corner) => patchOf(image, corner))
      expect(meanOf(left, 0)).toBeGreaterThan(meanOf(left, 1))
      expect(meanOf(right, 1)).toBeGreaterThan(meanOf(right, 0))
    },
    async task(figure) {
      const before = meanOf(patchOf(await figure.pixels(), CEILING))
      await figure.operate('maxBounces', 4)
      expect(meanOf(patchOf(await figure.pixels(), CEILING))).toBeLessThan(0.7 * before)
    },
  },
  luck: {
    async holds(figure) {
      const colors = patchOf(await figure.pixels(), BACK_WALL)
      expect(colors.filter(([red]) => red === 0).length / colors.length).toBeGreaterThan(0.5)
    },
    async task(figure) {
      const before = await noiseOf(figure)
      await figure.operate('sampling', 'light')
      expect(await noiseOf(figure)).toBeLessThan(before / 3)
    },
  },
  caustic: {
    holds(figure) {
      expect(figure.values.pathTypes[0].path).toBe('LSSDE')
      expect(lettersOf(figure)).toBe('DSSL')
    },
  },
}
