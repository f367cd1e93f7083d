import { Triangle, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { sphereMesh } from '../../src/figures/pipeline/procedural-mesh/sphere'
import { growTerrain } from '../../src/figures/pipeline/procedural-mesh/terrain'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const recipe = { levels: 8, sigma: 2, hurst: 0.7, seed: 5, corners: [1, -2, 0.5, 3] }
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length

/** A level's offsets, recovered from the finished heights alone. */
function offsetsAt(shape, heights, level) {
  const step = 2 ** (8 - level)
  const height = (x, y) =>
    Math.min(x, y) < 0 || Math.max(x, y) * step > 256 ? [] : [heights[257 * y * step + x * step]]
  const offsets = []
  for (let y = 0; y <= 2 ** level; y++) {
    for (let x = 0; x <= 2 ** level; x++) {
      const across = [...height(x - 1, y), ...height(x + 1, y)]
      const along = [...height(x, y - 1), ...height(x, y + 1)]
      const corners = [-1, 1].flatMap((dy) => [...height(x - 1, y + dy), ...height(x + 1, y + dy)])
      const parents =
        x % 2 && y % 2 ? corners : shape === 'diamond-square' ? [...across, ...along] : x % 2 ? across : along
      if (x % 2 || y % 2) offsets.push(height(x, y)[0] - mean(parents))
    }
  }
  return offsets
}

describe('procedural-mesh', () => {
  test.each(['midpoint', 'diamond-square'])(
    '%s: each level’s offsets are Gaussian, with σ shrinking by 2^H',
    async (shape) => {
      const { heights } = growTerrain({ ...recipe, shape })
      const { measuredSigmas } = await compute('procedural-mesh', { ...recipe, shape })
      for (let level = 1; level <= 8; level++) {
        const offsets = offsetsAt(shape, heights, level)
        const sigma = 2 / 2 ** (0.7 * level)
        const measured = Math.sqrt(mean(offsets.map((offset) => offset ** 2)))
        expectClose(measuredSigmas[level - 1], measured)
        // Four standard errors.
        expectClose(measured / sigma, 1, 4 / Math.sqrt(2 * offsets.length))
        expectClose(
          mean(offsets.map((offset) => Number(Math.abs(offset) < sigma))),
          0.6827,
          2 / Math.sqrt(offsets.length),
        )
      }
    },
  )

  test('a profile with no noise is a straight line, and more levels keep the earlier points', () => {
    expectClose(growTerrain({ ...recipe, shape: 'profile', levels: 2, sigma: 0 }).heights, [1, 0.25, -0.5, -1.25, -2])
    const [coarse, fine] = [3, 4].map((levels) => growTerrain({ ...recipe, shape: 'profile', levels }).heights)
    expect(fine.filter((_, index) => index % 2 === 0)).toEqual(coarse)
  })

  test('the sphere is closed, faces outwards and has nearly the true volume', async () => {
    const { points, indices } = sphereMesh({ radius: 2, slices: 128, stacks: 64 })
    const volumes = Array.from({ length: indices.length / 3 }, (_, face) => {
      const { a, b, c } = new Triangle(
        ...indices.slice(3 * face, 3 * face + 3).map((index) => new Vector3(...points[index])),
      )
      return a.dot(b.cross(c)) / 6
    })
    expect(points.length - volumes.length / 2).toBe(2)
    expect(Math.min(...volumes)).toBeGreaterThan(0)
    expectClose(mean(volumes) * volumes.length, (32 * Math.PI) / 3, 0.05)
    expectClose((await compute('procedural-mesh', { shape: 'sphere', radius: 2, theta: 60, phi: 30 })).position, [
      Math.sqrt(3) / 2,
      1,
      1.5,
    ])
  })

  test('the exercise works out by hand', async () => {
    for (const { params, values } of await posedCases('procedural-mesh')) {
      expect([values.vertexCount, values.triangleCount]).toEqual(
        { 2: [25, 32], 3: [81, 128], 4: [289, 512] }[params.levels],
      )
      expectClose(values.sigmas[1], params.sigma / { 0.5: 2, 1: 4, 2: 16 }[params.hurst])
    }
  })
})
