import { expect } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

export const stops = {
  spectrum: {
    holds: ({ values: { rgb } }) => expect(rgb[0] > 1.5 * rgb[1] && rgb[1] > 2 * rgb[2], 'orange').toBe(true),
    task: (figure) => figure.drag('Pen', -165, 0),
  },
  cones: {
    holds: ({ values: { lms } }) => expect(lms[0]).toBeGreaterThan(lms[1]),
    task: (figure) => figure.drag('Pen', -75, 0),
  },
  diagram: {
    holds: ({ values }) => expectClose(values.chromaticity, [1 / 3, 1 / 3]),
    task: (figure) => figure.drag('Pen', 60, 120),
  },
  metamer: { holds: ({ values }) => expectClose(values.metamerXyz, values.xyz) },
  surface: {
    async holds({ params }) {
      const errors = {}
      for (const surface of ['tomato', 'leaf', 'lemon', 'cornflower']) {
        const { xyz, metamerXyz } = await compute('color-spectrum', { ...params, surface })
        errors[surface] = Math.hypot(...xyz.map((one, axis) => one - metamerXyz[axis])) / Math.hypot(...xyz)
      }
      expect(errors.tomato).toBe(Math.max(...Object.values(errors)))
    },
    task: (figure) => figure.operate('surface', 'tomato'),
  },
  'black-body': {
    holds: ({ values: { rgb } }) => expect(rgb[0]).toBeGreaterThan(5 * rgb[2]),
    task: (figure) => figure.operate('temperature', 9000),
  },
  gamut: {
    holds: ({ values }) => expect(values.rgb[0]).toBeLessThan(0),
    task: (figure) => figure.operate('gamut', 'rec2020'),
  },
}
