import { expect } from 'vitest'
import { brightnessAt, colorAt, pointsAlong } from '../support/shades.ts'

/** The largest change of brightness between close neighbours on a line. */
async function largestJump(figure, from, to) {
  const image = await figure.pixels()
  const levels = pointsAlong(from, to, 150).map((point) => brightnessAt(image, point))
  return Math.max(...levels.slice(1).map((level, index) => Math.abs(level - levels[index])))
}
const acrossTheBall = (figure) => largestJump(figure, [-0.8, -0.2, 0], [0.8, -0.2, 0])
const acrossTheRim = (figure) => largestJump(figure, [0.45, 0.5, 0], [0.45, 0, 0])

/** Whether the ball covers the point of a true circle that lies midway between two corners of the octagon. */
async function fillsTheCircle(figure) {
  const image = await figure.pixels()
  return colorAt(image, [0.89, -0.37, 0]).join() !== image.at(1, 1).join()
}

export const stops = {
  flat: { holds: async (figure) => expect(await acrossTheBall(figure)).toBeGreaterThan(15) },
  gouraud: {
    holds: async (figure) => expect(await acrossTheBall(figure)).toBeLessThan(4),
    task: (figure) => figure.dragTo('Light', [0.5, 0.6, 0]),
  },
  'lost-highlight': {
    holds({ values }) {
      expect(values.phong).toBeGreaterThan(1.2)
      expect(Math.max(values.gouraud, ...values.vertexIntensities)).toBeLessThan(0.85)
    },
    task: (figure) => figure.operate('tessellation', 48),
  },
  phong: {
    async holds(figure) {
      expect(figure.values.triangleCount).toBe(48)
      expect(brightnessAt(await figure.pixels(), [...figure.params.probe, 0])).toBeGreaterThan(225)
    },
  },
  silhouette: {
    holds: async (figure) => expect(await fillsTheCircle(figure)).toBe(false),
    async task(figure) {
      await figure.operate('tessellation', 32)
      expect(await fillsTheCircle(figure)).toBe(true)
    },
  },
  crease: {
    holds: async (figure) => expect(await acrossTheRim(figure)).toBeLessThan(6),
    async task(figure) {
      await figure.operate('creaseAngle', 60)
      expect(await acrossTheRim(figure)).toBeGreaterThan(30)
    },
  },
}
