import { expect } from 'vitest'

const failedTests = ({ outcodes }) => outcodes.map((code) => code.replaceAll('0', '').length)

export const stops = {
  frustum: { holds: ({ values }) => expect(failedTests(values)).toEqual([1, 0, 1]) },
  warp: {
    holds: ({ params }) => expect(params).toMatchObject({ cubes: true, projection: 'perspective' }),
    task: (figure) => figure.operate('morph', 1),
  },
  outcodes: {
    holds: (figure) => expect(figure.getByText(`C ${figure.values.outcodes[2]}`)).toBeTruthy(),
    task: (figure) => figure.drag('Vertex C', 0, 55),
  },
  cut: {
    holds({ values }) {
      const [, , z, w] = values.clipVertices[0]
      expect(z).toBeLessThan(-w)
    },
    async task(figure) {
      for (let planes = 0; planes < 5; planes++) await figure.click('Next step')
    },
  },
  fan: {
    holds: ({ values }) => expect(values.clippedNdc).toHaveLength(5),
    task: (figure) => figure.drag('Vertex B', 70, 0),
  },
  'divide-first': {
    holds: ({ values }) => expect(values.clipVertices[0][3]).toBeLessThan(0),
    task: (figure) => figure.operate('order', 'clip-first'),
  },
}
