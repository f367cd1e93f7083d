import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { cellAt, meshOf, piecesOf, volumeOf } from '../../src/figures/geometry/implicit-surface/march'
import { model } from '../../src/figures/geometry/implicit-surface/model'
import { params } from '../../src/figures/geometry/implicit-surface/params'
import { connect } from '../../src/math/connectivity'
import { randomStream } from '../../src/math/sampling'
import { expectClose } from '../support/close.ts'

const at = (given) => compute('implicit-surface', given)
const defaults = Object.fromEntries(Object.entries(params).map(([name, spec]) => [name, spec.default]))

function exactVolume(operation, r, s) {
  const ball = (4 / 3) * Math.PI * r ** 3
  const lens = s < 2 * r ? (Math.PI * (4 * r + s) * (2 * r - s) ** 2) / 12 : 0
  return { union: 2 * ball - lens, intersection: lens, difference: ball - lens }[operation]
}

function expectClosed(mesh) {
  const { boundaryEdges, crowdedEdges, flipped, pinchedVertices } = connect(mesh)
  expect([boundaryEdges, crowdedEdges, flipped, pinchedVertices]).toEqual([0, 0, 0, 0])
}

describe('implicit-surface', () => {
  test('unit spheres 1 apart intersect in 5π/12 and unite in 9π/4', async () => {
    const volume = async (operation) => (await at({ operation, radius: 1, separation: 1 })).volume
    expectClose((await volume('intersection')) / ((5 * Math.PI) / 12), 1, 0.01)
    expectClose((await volume('union')) / ((9 * Math.PI) / 4), 1, 0.01)
  })

  test.each(['union', 'intersection', 'difference'])('the %s is closed and has its volume at any size', (operation) => {
    for (const [index, share] of [0, 1 / 16, 0.25, 0.4, 0.57, 0.8, 1, 1.3, 1.9, 1.999, 2, 3, 150].entries()) {
      const radius = [1, 0.03, 40][index % 3]
      const { volume, mesh } = model({ ...defaults, operation, radius, separation: share * radius })
      const exact = exactVolume(operation, radius, share * radius)
      expectClose(volume, exact, 0.01 * exact + 1e-12 * radius ** 3, `${share} radii apart`)
      expectClosed(mesh)
    }
  })

  test('a blend of two spheres in one place is a sphere larger by k/4', async () => {
    const { volume, distance } = await at({ operation: 'blend', separation: 0, smoothness: 2, probe: [0, 0, 2] })
    expectClose(distance, 0.5)
    expectClose(volume / (4.5 * Math.PI), 1, 0.01)
  })

  test('every one of the 256 cases fits its neighbours, in a field of random signs', () => {
    const random = randomStream(3)
    const side = 20
    const values = Array.from({ length: (side + 1) ** 3 }, () => random() - 0.5)
    const field = (...place) =>
      place.some((one) => one % side === 0) ? 1 : values[place.reduce((key, one) => key * (side + 1) + one)]
    const grid = { origin: [0, 0, 0], size: [1, 1, 1], counts: [side, side, side] }
    const cells = Array.from({ length: side ** 3 }, (_, index) =>
      cellAt(field, grid, [index % side, Math.floor(index / side) % side, Math.floor(index / side ** 2)]),
    )
    expect(new Set(cells.map((cell) => cell.caseIndex)).size).toBe(256)
    expectClosed(meshOf(grid, cells))
    expect(volumeOf(meshOf(grid, cells))).toBeGreaterThan(0)
  })

  test('marching squares finds the circle in which a slice cuts a sphere', () => {
    const shape = { operation: 'union', separation: 0, probe: [0, 0, 0.6] }
    const { grid, cells } = model({ ...defaults, ...shape, display: 'squares', resolution: 40 }).march
    const ends = cells.flatMap((cell) => piecesOf(grid, cell))
    const lengths = ends.map(([x, y], index) => Math.hypot(x - ends[index ^ 1][0], y - ends[index ^ 1][1]) / 2)
    expectClose(
      lengths.reduce((sum, one) => sum + one),
      2 * Math.PI * 0.8,
      0.01,
    )
  })

  test('the distances of a 3-4-5 triangle', async () => {
    const posed = { radius: 2, separation: 3, probe: [1.5, 0, 4] }
    for (const [operation, distance] of Object.entries({ union: 2, intersection: 3, difference: 3 }))
      expectClose((await at({ ...posed, operation })).distance, distance)
    expectClose((await at({ ...posed, operation: 'difference', probe: [0, 0, 0] })).distance, 0.5)
  })

  test('a ray stops where the quadratic says, and a miss is null', async () => {
    const posed = { operation: 'union', separation: 2, rayOrigin: [-4, 0.6] }
    expectClose((await at({ ...posed, rayTarget: [0, 0.6] })).hitDistance, 2.2, 0.003)
    expect((await at({ ...posed, rayTarget: [0, 3] })).hitDistance).toBeNull()
  })
})
