import { expect } from 'vitest'
import { compute } from '../../src/catalog'

const by = (structure, { params: { objects, target } }, more) =>
  compute('acceleration', { structure, objects, target, ...more })

export const stops = {
  'brute-force': { holds: ({ values }) => expect(values.primitiveTests).toBe(values.primitiveCount) },
  boxes: {
    async holds(figure) {
      expect(figure.values.hit).toEqual((await by('brute-force', figure)).hit)
      expect(figure.values.primitiveTests).toBeLessThan(figure.values.primitiveCount / 5)
    },
    async task(figure) {
      for (let tries = 0; tries < 20 && figure.values.primitiveTests > 5; tries++) await figure.drag('Target', 0, 10)
    },
  },
  hierarchy: {
    holds: async (figure) => expect(figure.values.nodeVisits).toBeLessThan((await by('boxes', figure)).nodeVisits),
  },
  walk: {
    holds: ({ root }) =>
      expect(root.querySelector('.gfx-headline').textContent).toMatch('Nodes: 1, primitives tested: 0'),
    async task(figure) {
      const { nodeVisits, primitiveTests } = figure.values
      for (let step = 1; step < nodeVisits + primitiveTests; step++) await figure.click('Forward')
    },
  },
  grid: {
    async holds(figure) {
      const finer = await by('grid', figure, { gridSize: 12 })
      expect(finer.primitiveTests).toBeLessThan(figure.values.primitiveTests)
      expect(finer.nodeVisits).toBeGreaterThan(figure.values.nodeVisits)
    },
    task: (figure) => figure.operate('gridSize', 20),
  },
  teapot: {
    holds({ values }) {
      expect(values.primitiveCount).toBeGreaterThan(2000)
      expect(values.primitiveTests).toBeLessThan(10)
    },
    task: (figure) => figure.operate('structure', 'brute-force'),
  },
}
