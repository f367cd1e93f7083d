import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = ({ params }, change) => compute('implicit-surface', { ...params, ...change })

export const stops = {
  field: {
    holds: ({ values }) => expectClose(values.distance, Math.hypot(0.75, 1.35) - 1),
    task: (figure) => figure.dragTo('Probe P', [0.8, 0.3, 0]),
  },
  csg: {
    async holds(figure) {
      expect((await at(figure, { probe: [0, 0, 0] })).distance).toBeGreaterThan(0)
      expect((await at(figure, { probe: [-1, 0, 0] })).distance).toBeLessThan(0)
    },
    task: (figure) => figure.operate('operation', 'intersection'),
  },
  blend: {
    async holds(figure) {
      expect((await at(figure, { probe: [0, 0, 0] })).distance).toBeLessThan(0)
      expect((await at(figure, { probe: [0, 0, 0], operation: 'union' })).distance).toBeGreaterThan(0)
    },
    task: (figure) => figure.dragTo('Sphere B', [1.3, 0, 0]),
  },
  tracing: {
    holds: ({ values }) => expect(values.hitDistance).toBeGreaterThan(2),
    task: (figure) => figure.dragTo('Aim', [2.2, 1.6, 0]),
  },
  grazing: {
    async holds(figure) {
      expect(figure.values).toMatchObject({ hitDistance: null, stepCount: figure.params.maxSteps })
      const image = await figure.pixels(1)
      const pink = image.grid(2).filter((pixel) => image.at(...pixel)[0] > image.at(...pixel)[1] + 80)
      expect(pink.length).toBeGreaterThan(50)
    },
    task: (figure) => figure.operate('maxSteps', 100),
  },
  squares: {
    holds({ root }) {
      for (const tone of ['normal', 'light'])
        expect(root.querySelector(`.gfx-label[data-tone="${tone}"]`)).not.toBeNull()
    },
    task: (figure) => figure.scrub(1000),
  },
  cubes: {
    holds({ values }) {
      expect(values.vertexCount - values.triangleCount / 2, 'closed, like a sphere').toBe(2)
      expect(values.volume, 'more is lost than the fine grid’s 1%').toBeLessThan((0.99 * 11 * Math.PI) / 12)
    },
    task: (figure) => figure.operate('resolution', 16),
  },
}
