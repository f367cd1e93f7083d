import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

const ORANGE = [255, 127.5, 25.5]
const BLUE = [51, 102, 204]
const expectColor = async (figure, pixel, color) => expectClose((await figure.pixels()).at(...pixel), color, 1.01)

export const stops = {
  question: { holds: (figure) => expectColor(figure, [5, 4], BLUE) },
  depth: {
    async holds(figure) {
      await expectColor(figure, [4, 4], ORANGE)
      await expectColor(figure, [8, 4], BLUE)
    },
    async task(figure) {
      await figure.operate('depth', 0.2)
      await expectColor(figure, [9, 4], ORANGE)
    },
  },
  stencil: {
    async holds(figure) {
      await expectColor(figure, [8, 4], ORANGE)
      await expectColor(figure, [6, 2], BLUE)
    },
    async task(figure) {
      await figure.operate('stencilFunc', 'NOTEQUAL')
      await expectColor(figure, [6, 2], ORANGE)
    },
  },
  'in-order': {
    holds({ values, root }) {
      expect(values).toMatchObject({ written: true, finalDepth: 0.4, finalStencil: values.before.stencil + 1 })
      expect(root.querySelector('.gfx-picture').textContent).toMatch(/4: Stencil.*5: Depth/)
    },
    task: (figure) => figure.press('Probe P', '{ArrowRight}{ArrowRight}'),
  },
  blend: {
    async holds(figure) {
      for (const [x, alpha] of [
        [4, 0.5],
        [8, 0.9],
      ])
        await expectColor(
          figure,
          [x, 4],
          ORANGE.map((value, channel) => alpha * value + (1 - alpha) * BLUE[channel]),
        )
    },
    task: (figure) => figure.press('Probe P', '{ArrowRight}'.repeat(5)),
  },
  invisible: {
    async holds(figure) {
      await expectColor(figure, [2, 4], [255, 255, 255])
      expect([figure.values.before.depth, figure.values.finalDepth]).toEqual([1, 0.2])
    },
    task: (figure) => figure.operate('depthMask', false),
  },
}
