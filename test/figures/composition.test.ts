import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const run = (params) => compute('composition', params)
const SYMMETRIC = { grove: 'row', grovePosition: [0, -12], treePosition: [0, 0], figurePosition: [0, 6], sunAzimuth: 0 }

describe('composition', () => {
  test('a mirror-symmetric picture balances on its axis, and its mirror image leans the other way', async () => {
    for (const format of ['landscape', 'wide', 'square', 'portrait'])
      expectClose((await run({ ...SYMMETRIC, format })).balancePoint[0], 0.5, 1e-6, format)
    const [left, right] = await Promise.all([-4, 4].map((x) => run({ ...SYMMETRIC, treePosition: [x, 0] })))
    expect(right.balancePoint[0]).toBeGreaterThan(0.55)
    expectClose(left.balancePoint, [1 - right.balancePoint[0], right.balancePoint[1]], 1e-6)
  })

  test('the tree shows where similar triangles put it', async () => {
    // The frame is 0.96 by 0.64 at a depth of 1, and the crown's middle is 3.465 up.
    const values = await run({ treePosition: [4.8, 0], cameraHeight: 2, vanishingPoint: [0.5, 0.4] })
    expectClose(values.treePoint, [0.75, 0.4 + 1.465 / 20 / 0.64])
    expect((await run({})).thirdsDistance).toBeLessThan(0.005)
    expect(await run({ treePosition: [0, 30] })).toMatchObject({ treePoint: null, thirdsDistance: null })
  })

  test('the leading lines of a road are its two edges, and an empty field has none', async () => {
    const { leadingLines } = await run({ preset: 'diagonals' })
    // From 5.5 up and 5.5 to the right, a point of the picture lies over this x of the ground.
    const groundX = (across, up) => 5.5 + (5.5 * 1.5 * (across - 0.76)) / (0.7 - up)
    const edges = leadingLines.map(([x0, y0, x1, y1]) => [groundX(x0, y0), groundX(x1, y1)])
    expectClose(
      edges.sort((a, b) => a[0] - b[0]),
      [
        [-1.7, -1.7],
        [1.7, 1.7],
      ],
      0.35,
    )
    const empty = { grove: 'none', showFigure: false, treePosition: [0, 40], sunAzimuth: 90 }
    expect(await run(empty)).toMatchObject({ leadingLines: [], positiveShare: 0 })
  })

  test('each preset does what its caption says', async () => {
    const weightOfTree = async (preset) => (await run({ preset })).weights[0]
    expect(await weightOfTree('no-focus')).toBeLessThan(0.15)
    expect(await weightOfTree('contrast')).toBeGreaterThan(0.5)
    expect(await weightOfTree('warm-and-cool')).toBeGreaterThan(0.7)
    const { balancePoint, weights, centres } = await run({ preset: 'balance' })
    expectClose(balancePoint[0], 0.5, 0.02)
    expect(weights[0]).toBeGreaterThan(1.5 * weights[2])
    expect(0.5 - centres[2][0]).toBeGreaterThan(1.5 * (centres[0][0] - 0.5))
  })
})
