import { expect } from 'vitest'

const headline = ({ root }) => root.querySelector('.gfx-headline').textContent

async function pinkPixels(figure) {
  const image = await figure.pixels()
  return image.grid(1).filter((pixel) => {
    const [red, green, blue] = image.at(...pixel)
    return red > blue && blue > green + 20
  }).length
}

const brightness = ({ values }) => values.color[0] + values.color[1] + values.color[2]

export const stops = {
  question: { holds: ({ values }) => expect(values.color).not.toBeNull() },
  memory: {
    holds: ({ values }) => expect(values.addresses).toEqual([15 * 36, 15 * 36 + 12, 15 * 36 + 24]),
    task: (figure) => figure.operate('stride', 40),
  },
  vertices: {
    holds: (figure) => expect(headline(figure)).toMatch(/^in \(.*uniform.*out \(/),
    async task(figure) {
      const [input, output] = headline(figure).split('→')
      await figure.operate('turn', 80)
      expect(headline(figure)).toContain(input)
      expect(headline(figure)).not.toContain(output)
    },
  },
  triangles: {
    holds: async (figure) => expect(await pinkPixels(figure)).toBeGreaterThan(30),
    async task(figure) {
      await figure.dragTo('Mesh', [0, 0, 0])
      expect(await pinkPixels(figure)).toBe(0)
    },
  },
  window: {
    async holds(figure) {
      expect(Math.abs(figure.values.culledCount / figure.values.triangleCount - 0.5)).toBeLessThan(0.1)
      expect(await pinkPixels(figure)).toBeGreaterThan(500)
    },
  },
  fragments: {
    async holds(figure) {
      const image = await figure.pixels()
      expect(image.grid(2).filter((pixel) => image.at(...pixel)[0] > image.at(...pixel)[2])).toEqual([])
    },
    task: (figure) => figure.click('Fragment shader'),
  },
  depth: {
    holds: (figure) => expect(headline(figure)).toMatch(/^2 fragments reach P: the last wins/),
    async task(figure) {
      const before = brightness(figure)
      await figure.click('On')
      expect(brightness(figure)).toBeGreaterThan(1.5 * before)
    },
  },
}
