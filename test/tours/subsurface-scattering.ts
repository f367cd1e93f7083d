import { expect } from 'vitest'

const EAR = [0.55, 0.8, 0]
const CHEST = [0.2, -0.3, 0.5]
const colorAt = (image, point) => image.at(...image.pixelOf(point))

async function gainAt(figure, point) {
  const opaque = await figure.pixels(0)
  const glowing = await figure.pixels(1)
  return colorAt(glowing, point)[0] - colorAt(opaque, point)[0]
}

export const stops = {
  question: { holds: async (figure) => expect(await gainAt(figure, CHEST)).toBeGreaterThan(50) },
  walk: {
    holds: ({ values }) => expect(values).toMatchObject({ reflected: 1, enclosedWalks: 0 }),
    task: (figure) => figure.operate('walks', 100),
  },
  profile: {
    holds: ({ values }) => expect(Math.abs(values.enclosed - values.enclosedWalks)).toBeLessThan(0.06),
    async task(figure) {
      for (let press = 0; press < 20 && figure.values.enclosed > 0.53; press++)
        await figure.press('Radius r', '{ArrowLeft}')
    },
  },
  thin: {
    holds({ values }) {
      expect(values.transmitted).toBeGreaterThan(0.2)
      expect(Math.abs(values.unscattered - values.beerTransmittance)).toBeLessThan(0.01)
    },
    task: (figure) => figure.drag('Thickness', 0, -55),
  },
  colors: {
    async holds(figure) {
      const image = await figure.pixels()
      const [thin, thick] = [EAR, CHEST].map((point) => colorAt(image, point)).map(([red, green]) => red / green)
      expect(thick).toBeGreaterThan(1.2 * thin)
    },
  },
  scale: {
    holds: async (figure) => expect(await gainAt(figure, CHEST)).toBeLessThan(3),
    async task(figure) {
      await figure.operate('modelSize', 30)
      expect(await gainAt(figure, CHEST)).toBeGreaterThan(25)
    },
  },
}
