import { describe, expect, test } from 'vitest'
import { FrustumClip } from '../../src'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

function isInside(polygon, [x, y]) {
  const sides = polygon.map(([ax, ay], index) => {
    const [bx, by] = polygon[(index + 1) % polygon.length]
    return Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax))
  })
  return new Set(sides.filter(Boolean)).size === 1
}

describe('frustum-clip', () => {
  test.each(['basics', 'behind-the-eye', 'divide-first', 'orthographic', 'squash'])(
    'the GPU covers the polygon’s pixels: %s',
    async (preset) => {
      const figure = await mount(FrustumClip, { preset, cubes: false }, 980)
      const image = await figure.pixels(1)
      const covers = ([x, y]) =>
        isInside(figure.values.clippedNdc, [(2 * x + 1) / image.width - 1, (2 * y + 1) / image.height - 1])
      const clear = image.grid(1).filter((pixel) => new Set(around(pixel, 1).map(covers)).size === 1)
      expect(clear.filter(covers).length).toBeGreaterThan(100)
      expect(clear.filter((pixel) => covers(pixel) !== image.at(...pixel)[1] < 200)).toEqual([])
    },
  )

  test.each([{ morph: 0 }, { morph: 0.6 }, { forward: '+z' }, { preset: 'squash' }])(
    'a vertex follows the mouse and the keys: %j',
    async (props) => {
      const figure = await mount(FrustumClip, props)
      const before = figure.grip('Vertex B').getBoundingClientRect()
      await figure.drag('Vertex B', -20, -30)
      const after = figure.grip('Vertex B').getBoundingClientRect()
      expect(Math.hypot(after.x - before.x + 20, after.y - before.y + 30)).toBeLessThan(2)
      const [, y] = figure.params.triangle[1]
      await figure.press('Vertex B', '{ArrowUp}')
      expect(figure.params.triangle[1][1]).toBeGreaterThan(y)
    },
  )

  test('a step shows where each new corner is cut', async () => {
    const triangle = [
      [0, 0, -1],
      [0, 0.5, -5],
      [0.5, 0, -3],
    ]
    const figure = await mount(FrustumClip, { triangle, step: 2 })
    expect(figure.root.textContent).toMatch(/AB, t = 0.25.*CA, t = 0.5/)
  })

  test('says why w = 0 cannot be divided', async () => {
    const figure = await mount(FrustumClip, {
      order: 'divide-first',
      triangle: [
        [1, 0, 0],
        [0, 1, -5],
        [1, 0, -3],
      ],
    })
    expect(figure.root.textContent).toContain('A vertex has w = 0')
  })
})
