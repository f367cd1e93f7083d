import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('subdivision', { ...params, ...change })

export const stops = {
  cage: {
    holds: ({ values }) => expect(Math.max(...values.point)).toBeLessThan(1),
    task: (figure) => figure.operate('levels', 4),
  },
  points: {
    holds({ values, root }) {
      expect([values.vertexCount, values.faceCount]).toEqual([6 + 12 + 8, 4 * 6])
      for (const tone of ['normal', 'reflected', 'probe'])
        expect(root.querySelector(`path[data-tone="${tone}"]`).getAttribute('d')).toBeTruthy()
    },
  },
  mask: {
    holds({ root }) {
      const weights = [...root.querySelectorAll('.gfx-label[data-tone="ink"]')].map((label) =>
        label.textContent.split('/'),
      )
      expectClose(
        weights.reduce((sum, [above, below]) => sum + above / below, 0),
        1,
      )
    },
    task: (figure) => figure.dragTo('Probe P', [0, 0, 1]),
  },
  extraordinary: {
    holds: async (figure) =>
      expect([figure.values.extraordinaryCount, (await at(figure, { levels: 0 })).extraordinaryCount]).toEqual([8, 8]),
    task: (figure) => figure.operate('scheme', 'loop'),
  },
  creases: {
    async holds(figure) {
      for (const y of [1, -1]) expectClose((await at(figure, { probe: [1, y, 1] })).point[1], y)
      expect(figure.values.faceCount).toBe(5 * 4 ** 3)
    },
    task: (figure) => figure.drag('Vertex 5', -15, 0),
  },
  edit: {
    holds: ({ root }) =>
      expect(root.querySelector('.gfx-headline').textContent).toBe('8 vertices · 18 edges · 12 faces'),
    task: (figure) => figure.click('Split'),
  },
  simplify: {
    holds: ({ values, params }) => expectClose(values.faceCount, params.targetFaces, 1),
    task: (figure) => figure.operate('collapseBy', 'length'),
  },
}
