import { Matrix4, Vector3 } from 'three'
import { expect } from 'vitest'
import { fromRows } from '../../src/math'
import { expectClose } from '../support/close.ts'

const inEyeSpace = ({ values }, point) => new Vector3(...point).applyMatrix4(fromRows(values.viewMatrix)).toArray()
const titles = ({ root }) => [...root.querySelectorAll('.gfx-picture-title')].map((title) => title.textContent)

/** How wide a thing that is square in eye space comes out in the window, for its height. */
function squareShape({ values }) {
  const { elements } = new Matrix4().multiplyMatrices(
    fromRows(values.viewportMatrix),
    fromRows(values.projectionMatrix),
  )
  return elements[0] / elements[5]
}

export const stops = {
  question: {
    holds(figure) {
      expect(titles(figure)).toEqual(['World', 'Window'])
      expect(figure.values.inside).toBe(true)
    },
  },
  world: {
    holds(figure) {
      expect(titles(figure)).toEqual(['Object', 'World'])
      // Scaled by 1.25, turned by 30° about y, and moved by (1, 1, −1).
      expectClose(figure.values.world, [1 + 1.25 * Math.cos(Math.PI / 6), 1.3125, -1.625, 1], 1e-9)
    },
    async task(figure) {
      const { world } = figure.values
      await figure.operate('rotation', 120)
      expect(figure.params.vertex).toEqual([1, 0.25, 0])
      expect(figure.values.world).not.toEqual(world)
    },
  },
  eye: {
    holds(figure) {
      expectClose(inEyeSpace(figure, figure.params.eyePosition), [0, 0, 0], 1e-9)
      expectClose(inEyeSpace(figure, figure.params.target), [0, 0, -Math.sqrt(17)], 1e-9)
    },
    task: (figure) => figure.drag('Camera', 10, -30),
  },
  clip: {
    holds({ values: { clip, eyeCoords, inside } }) {
      expectClose(clip[3], -eyeCoords[2], 1e-9)
      expect(inside && clip.every((value) => Math.abs(value) <= clip[3])).toBe(true)
    },
    task: (figure) => figure.drag('Vertex', 0, -55),
  },
  ndc: {
    holds({ values: { clip, ndc } }) {
      expectClose(
        ndc,
        clip.slice(0, 3).map((value) => value / clip[3]),
        1e-9,
      )
      expect(Math.max(...ndc.map(Math.abs))).toBeLessThan(1)
    },
  },
  viewport: {
    holds: (figure) => expectClose(squareShape(figure), 0.5, 1e-9),
    async task(figure) {
      await figure.operate('aspect', 0.8)
      expectClose(squareShape(figure), 1, 1e-9)
    },
  },
}
