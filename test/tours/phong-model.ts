import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'
import { brightnessAt, colorAt, spreadOf } from '../support/shades.ts'

const HIGHLIGHT = [0, 0.8, 0.6]
const FACING_THE_LIGHT = [-0.667, 0.596, 0.447]
const dot = (a, b) => a.reduce((sum, value, axis) => sum + value * b[axis], 0)

/** The ball is red, so only its highlight has much blue. The stage has too, which is why this stays near the highlight. */
async function highlightArea(figure) {
  const image = await figure.pixels()
  const offsets = Array.from({ length: 41 }, (_, index) => (index - 20) / 50)
  return offsets.filter((x) => colorAt(image, [x, 0.8 * Math.sqrt(1 - x * x), 0.6 * Math.sqrt(1 - x * x)])[2] > 90)
    .length
}

export const stops = {
  ambient: {
    async holds(figure) {
      const image = await figure.pixels()
      const points = [HIGHLIGHT, FACING_THE_LIGHT, [0.6, -0.48, 0.64]]
      expect(spreadOf(points.map((point) => brightnessAt(image, point)))).toBe(0)
    },
  },
  diffuse: {
    async holds(figure) {
      const { probe } = figure.params
      expectClose(colorAt(await figure.pixels(), probe)[0], 255 * figure.params.kd[0] * figure.values.nDotL, 6)
    },
    task: (figure) => figure.dragTo('Point P', FACING_THE_LIGHT),
  },
  specular: {
    async holds(figure) {
      const image = await figure.pixels()
      expect(brightnessAt(image, HIGHLIGHT)).toBeGreaterThan(140)
      expect(brightnessAt(image, figure.params.probe)).toBeLessThan(30)
    },
    task: (figure) => figure.dragTo('Point P', HIGHLIGHT),
  },
  sum: {
    async holds(figure) {
      const { ambient, diffuse, specular } = figure.values
      expectClose(
        colorAt(await figure.pixels(), figure.params.probe)[0],
        255 * (ambient[0] + diffuse[0] + specular[0]),
        6,
      )
    },
    async task(figure) {
      const before = await highlightArea(figure)
      await figure.operate('shininess', 60)
      expect(await highlightArea(figure)).toBeLessThan(before / 2)
    },
  },
  blinn: {
    holds: ({ values }) => expectClose(dot(values.halfway, values.toLight), dot(values.halfway, values.toEye)),
    async task(figure) {
      const blinns = await highlightArea(figure)
      await figure.operate('specularModel', 'phong')
      expect(blinns).toBeGreaterThan(1.5 * (await highlightArea(figure)))
    },
  },
  'no-shadows': {
    async holds(figure) {
      const places = [figure.params.probe, [1.25, -1, -0.5]]
      const blocked = await figure.pixels()
      await figure.set({ blocker: false })
      const open = await figure.pixels()
      expect(places.map((place) => colorAt(blocked, place))).toEqual(places.map((place) => colorAt(open, place)))
      await figure.set({ term: 'ambient' })
      expect(brightnessAt(blocked, places[1])).toBeGreaterThan(brightnessAt(await figure.pixels(), places[1]) + 30)
    },
  },
}
