import { expect } from 'vitest'
import { expectClose } from '../support/close.ts'

async function atProbe(figure) {
  const image = await figure.pixels()
  return image.at(...image.pixelOf([...figure.params.probe, 0])).map((byte) => byte / 255)
}
const mixOf = ({ params: { layers } }, shares) =>
  [0, 1, 2].map((channel) => shares.reduce((sum, share, layer) => sum + share * layers[layer][channel], 0))
const expectShares = async (figure, shares) => expectClose(await atProbe(figure), mixOf(figure, shares), 0.01)

export const stops = {
  layers: { holds: (figure) => expectShares(figure, [0.5, 0.3, 0.2]) },
  blend: { holds: (figure) => expectShares(figure, [0, 0.6, 0.4]), task: (figure) => figure.click('Next step') },
  'depth-write': {
    holds: (figure) => expectShares(figure, [0.5, 0, 0.5]),
    task: (figure) => figure.operate('depthMask', false),
  },
  order: {
    async holds(figure) {
      const [red, , blue] = await atProbe(figure)
      expect(blue).toBeGreaterThan(red)
    },
    task: (figure) => figure.operate('order', 'back-to-front'),
  },
  sorting: {
    holds: ({ values }) => expect(values.matches).toBe(true),
    task: (figure) => figure.drag('Layer B', -60, 0),
  },
  additive: {
    holds: (figure) => expectShares(figure, [0.9, 0.9, 0.9]),
    async task(figure) {
      await figure.operate('order', 'bac')
      await expectShares(figure, [0.9, 0.9, 0.9])
    },
  },
}
