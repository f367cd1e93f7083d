import { expect } from 'vitest'
import { compute } from '../../src/catalog'

/** The window is 480 × 360, and its picture's points are NDC. */
const clickAt = (figure, [x, y]) => figure.dragTo('Click', [x / 240 - 1, 1 - y / 180, 0])
const recorded = ({ values }) => values.hitRecords.map(({ object }) => object)

export const stops = {
  question: { holds: ({ root }) => expect(root.querySelectorAll('canvas'), 'only the window').toHaveLength(1) },
  ray: {
    holds(figure) {
      expect(figure.values.byRay).toBe('model')
      expect(recorded(figure)).toEqual(['box', 'model'])
    },
    async task(figure) {
      await clickAt(figure, [93, 200])
      expect(figure.values.byRay).toBe('table')
    },
  },
  boxes: {
    holds: ({ values }) => expect(values).toMatchObject({ byRay: 'ring', byColor: 'table' }),
    async task(figure) {
      await figure.operate('rayTest', 'triangles')
      expect(figure.values.byRay).toBe('table')
    },
  },
  'color-id': {
    async holds(figure) {
      const ids = await figure.pixels(1)
      expect(ids.at(...ids.pixelOf([...figure.values.ndc, 0]))).toEqual([0, 0, 255])
      expect(figure.values.byColor).toBe('ball')
    },
    task: (figure) => clickAt(figure, [100, 60]),
  },
  flip: {
    async holds({ params, values }) {
      expect(values.byColor).toBe('table')
      expect((await compute('picking', { click: params.click })).byColor).toBe('box')
    },
    task: (figure) => figure.operate('flipY', true),
  },
  selection: {
    holds(figure) {
      expect(recorded(figure)).toEqual(['box', 'model'])
      expect(figure.values.bySelection).toBe('model')
    },
    task: (figure) => figure.operate('pickSize', 75),
  },
}
