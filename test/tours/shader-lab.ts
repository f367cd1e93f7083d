import { waitFor } from '@testing-library/react'
import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectClose } from '../support/close.ts'

/** The middle of the cube's front face. */
const FACE = [0, 0, 1 / Math.sqrt(3)]

function expectMarked({ root }, code) {
  const line = root.querySelector('[data-marked]')
  const [box, room] = [line, line.parentElement].map((element) => element.getBoundingClientRect())
  expect(line.textContent).toContain(code)
  expect(box.top >= room.top - 1 && box.bottom <= room.bottom + 1, 'the marked line is in sight').toBe(true)
}

/** The colours along a row of the teapot's body. */
async function acrossBody(figure) {
  const image = await figure.pixels()
  return Array.from({ length: 190 }, (_, index) => image.at(130 + index, 215))
}
const shadeCount = async (figure) => new Set((await acrossBody(figure)).map(String)).size

/** Only the highlight is white, so blue measures it. */
async function shineOnFace(figure) {
  const image = await figure.pixels()
  return image.at(...image.pixelOf(FACE))[2]
}

export const stops = {
  'one-color': {
    async holds(figure) {
      expectMarked(figure, 'vec4(1')
      expect(await shadeCount(figure)).toBe(1)
    },
    async task(figure) {
      await userEvent.click(figure.root.querySelector('[data-marked]'))
      await figure.ref.current.settled()
      await userEvent.keyboard(`${'{ArrowLeft}'.repeat(5)}{Backspace}8`)
      await figure.ref.current.settled()
      expectClose((await acrossBody(figure))[0], [255, 102, 204], 1)
    },
  },
  normals: {
    async holds(figure) {
      expectMarked(figure, 'max(N, 0)')
      const colors = await acrossBody(figure)
      expect(colors[0][0], 'no red faces left').toBe(0)
      expect(colors.at(-1)[0], 'red faces right').toBeGreaterThan(120)
      expect(colors[95][2], 'blue faces the eye').toBeGreaterThan(200)
    },
  },
  'per-vertex': {
    async holds(figure) {
      expectMarked(figure, 'frontColor = phong')
      expect(await shineOnFace(figure)).toBeLessThan(90)
    },
  },
  'per-fragment': {
    async holds(figure) {
      expectMarked(figure, 'fragColor = phong')
      expect(await shineOnFace(figure)).toBeGreaterThan(200)
    },
    async task(figure) {
      await figure.drag('Light', 70, -70)
      expect(await shineOnFace(figure)).toBeLessThan(120)
    },
  },
  toon: {
    async holds(figure) {
      expectMarked(figure, 'ceil(')
      expect([3, 4, 5, 6]).toContain(await shadeCount(figure))
    },
    task: (figure) => figure.operate('uniforms.bands', 2),
  },
  waves: {
    holds: (figure) => expectMarked(figure, 'sin(phase)'),
    async task(figure) {
      const before = await acrossBody(figure)
      await figure.click('Play')
      await waitFor(() => expect(figure.params.time).toBeGreaterThan(0), { timeout: 20_000 })
      await figure.click('Pause')
      expect(await acrossBody(figure)).not.toEqual(before)
    },
  },
}
