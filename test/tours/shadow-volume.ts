import { expect } from 'vitest'

async function colorAt(figure, point, canvas) {
  const image = await figure.pixels(canvas)
  return image.at(...image.pixelOf(point))
}
const blueness = async (figure, point) => {
  const [red, , blue] = await colorAt(figure, point)
  return blue - red
}
/** Lit floor, which the eye sees through the block's volume. */
const PAST_THE_BLOCK = [0.9, 0, 0.6]

export const stops = {
  volume: {
    async holds(figure) {
      const [, green, blue] = await colorAt(figure, [1.2, 1, 0.7])
      expect(blue - green, 'purple below the block').toBeGreaterThan(20)
      expect(figure.values.silhouetteEdges).toBeGreaterThan(0)
    },
    task: (figure) => figure.drag('Light', 40, 10),
  },
  count: {
    holds({ values }) {
      expect(values.crossings.map(({ change }) => change)).toEqual([1, -1, 1])
      expect(values).toMatchObject({ stencil: 1, blocked: true })
    },
    task: (figure) => figure.dragTo('Probe P', PAST_THE_BLOCK),
  },
  'front-faces': {
    async holds(figure) {
      expect(figure.values.increments).toBe(2)
      expect(await blueness(figure, figure.params.probe), '2 is blue').toBeGreaterThan(30)
      expect(await blueness(figure, PAST_THE_BLOCK), '1 is yellow').toBeLessThan(-30)
    },
  },
  'back-faces': {
    async holds(figure) {
      expect(await blueness(figure, figure.params.probe)).toBeLessThan(-30)
      expect(Math.abs(await blueness(figure, PAST_THE_BLOCK))).toBeLessThan(20)
    },
    async task(figure) {
      await figure.choose('4 Light')
      expect((await colorAt(figure, PAST_THE_BLOCK))[0]).toBeGreaterThan(200)
    },
  },
  'eye-inside': {
    holds: ({ values }) => expect(values).toMatchObject({ eyeInside: true, stencil: 255, blocked: false }),
    async task(figure) {
      await figure.drag('Eye', 0, -50)
      expect(figure.values.lit).toBe(!figure.values.blocked)
    },
  },
  'depth-fail': {
    holds: ({ values }) => expect(values).toMatchObject({ eyeInside: true, stencil: 1, blocked: true }),
    task: (figure) => figure.dragTo('Probe P', [0.4, 0, -1]),
  },
}
