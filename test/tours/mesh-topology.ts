import { expect } from 'vitest'

const labels = ({ root }) => [...root.querySelectorAll('.gfx-label')].map((label) => label.textContent)
const named = (figure, letter) => labels(figure).filter((label) => label.startsWith(letter))

export const stops = {
  explicit: {
    holds(figure) {
      expect(figure.values.counts).toMatchObject({ faces: 12, vertices: 8 })
      expect(named(figure, '('), 'three positions').toHaveLength(3)
    },
  },
  indexed: {
    holds(figure) {
      expect(figure.values.bytes).toMatchObject({ explicit: 432, indexed: 240 })
      expect(labels(figure)).toContain('v0')
    },
    task: (figure) => figure.drag('Chosen face', 25, 55),
  },
  adjacency: {
    holds(figure) {
      expect(named(figure, 'f'), 'f8 and three neighbours').toHaveLength(4)
      expect(figure.values.bytes.adjacency).toBeGreaterThan(figure.values.bytes.indexed)
    },
    task: (figure) => figure.drag('Chosen face', 10, 60),
  },
  'winged-edge': {
    holds: (figure) => expect(['e', 'f'].map((letter) => named(figure, letter).length)).toEqual([1 + 4, 2]),
  },
  seams: {
    holds: ({ values }) => expect(values.boundaryEdges).toBeGreaterThan(500),
    async task(figure) {
      const { boundaryEdges } = figure.values
      await figure.operate('weld', true)
      expect(figure.values.boundaryEdges).toBeLessThan(boundaryEdges / 4)
    },
  },
  strip: {
    holds: ({ values }) =>
      expect(values.primitives.map((corners) => corners.toSorted().join(''))).toEqual(['012', '123', '234']),
    task: (figure) => figure.operate('count', 8),
  },
  winding: {
    holds(figure) {
      expect(figure.values.frontFacing).toEqual([true, false, true, false, true, false])
      expect(figure.root.querySelector('.gfx-headline').textContent).toContain('culled: 3')
    },
    task: (figure) => figure.drag('Vertex 7', -85, -80),
  },
}
