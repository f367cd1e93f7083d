import { Ray, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { CORNELL_BOX, FURNACE } from '../../src/raytracing/scene/rooms'
import { surfacesOf } from '../../src/raytracing/scene/surfaces'
import { compute } from '../../src/catalog'
import { inSlices } from '../../src/core/jobs/jobs'
import { definition } from '../../src/figures/global/radiosity/definition'
import { exchangeOf } from '../../src/figures/global/radiosity/formFactors'
import { meshScene } from '../../src/figures/global/radiosity/mesh'
import { aboutAxis } from '../../src/math/sampling'
import { expectClose } from '../support/close.ts'
import { relativeGap } from '../support/radiance.ts'
import { nearestHit } from '../support/nearestHit.ts'

const square = (point, normal, size = [1, 1]) => ({ type: 'plane', point, normal, size })
const FLOOR = square([0, 0, 0], [0, 1, 0])
const solve = (params) => compute('radiosity', params)
const sum = (values) => values.reduce((total, value) => total + value, 0)

describe('radiosity', () => {
  test.each([
    ['facing at distance 1', square([0, 1, 0], [0, -1, 0]), 0.199825],
    ['at a right angle', square([0, 0.5, -0.5], [0, 0, 1]), 0.200044],
  ])('unit squares %s', async (_, other, expected) => {
    const scene = { objects: [FLOOR, other], lights: [] }
    expectClose((await solve({ scene, patches: 2, probe: [0, 0, 0] })).formFactors, [0, expected], 1e-6)
    // Cut finely, the same exchange is the sum of its parts.
    const { patches } = await inSlices(meshScene(scene, 800))
    const exchange = exchangeOf(patches)
    const half = Array.from({ length: 400 }, (_, index) => index)
    expectClose(sum(half.map((i) => sum(half.map((j) => exchange(i, 400 + j))))), expected, 1e-3)
  })

  test('AᵢFᵢⱼ = AⱼFⱼᵢ for unequal patches, and matches rays cast from either', async () => {
    const scene = { objects: [FLOOR, square([0, 1, -0.5], [0, 0, 1], [1, 2])], lights: [] }
    const factors = await Promise.all(
      [
        [0, 0, 0],
        [0, 1, -0.5],
      ].map(async (probe) => (await solve({ scene, patches: 2, probe })).rowSum),
    )
    expectClose(factors[0] * 1, factors[1] * 2)
    const surfaces = surfacesOf(scene)
    surfaces.forEach(({ toWorld }, from) => {
      const normal = scene.objects[from].normal
      const hits = Array.from({ length: 40_000 }, (_, index) => {
        const [u, v, height, turn] = [0.7548777, 0.5698403, 0.618034, 0.4142136].map((step) => (index * step) % 1)
        const origin = new Vector3(2 * u - 1, 2 * v - 1, 1e-6).applyMatrix4(toWorld)
        return nearestHit(surfaces, new Ray(origin, new Vector3(...aboutAxis(normal, Math.sqrt(height), turn)))) ? 1 : 0
      })
      expectClose(factors[from], sum(hits) / hits.length, 0.003)
    })
  })

  test.each([
    ['an empty', FURNACE.objects.slice(0, 6), 0.01],
    ['a furnished', FURNACE.objects, 0.04],
  ])('every row sums to 1 in %s closed room', async (_, objects, tolerance) => {
    const { patches } = await inSlices(meshScene({ objects }, 700))
    const exchange = exchangeOf(patches)
    const all = [...patches.areas.keys()]
    expectClose(
      all.map((i) => sum(all.map((j) => exchange(i, j))) / patches.areas[i]),
      all.map(() => 1),
      tolerance,
    )
  })

  test('the three solvers reach one solution, which in a furnace is Le / (1 − ρ)', async () => {
    const results = []
    for (const solver of ['jacobi', 'gauss-seidel', 'shooting']) {
      results.push(await solve({ solver, patches: 200, tolerance: 1e-6 }))
      expectClose(results.at(-1).objectRadiance, results[0].objectRadiance, 1e-4)
      expectClose(
        (await solve({ solver, patches: 200, tolerance: 1e-4, scene: FURNACE })).objectRadiance.flat(),
        Array(21).fill(0.5),
        0.01,
      )
    }
    expect(results[1].iterations).toBeLessThan(results[0].iterations)
  })

  test('Jacobi’s sweeps are those of the exercise, by hand', async () => {
    const posed = definition.exercises.jacobi.pose(([first]) => first)
    const upper = async (iteration) => (await solve({ ...posed, iteration })).radiosity[0]
    expectClose([await upper(1), await upper(2), await upper(3)], [10, 10 + 0.16 * 1.6, 10 + 0.16 * 1.6], 1e-3)
  })

  test('a point light gives B = ρ I cos θ / r²', async () => {
    const scene = {
      objects: [{ ...FLOOR, color: [0.5, 0.5, 0.5] }],
      lights: [{ position: [0, 2, 0], color: [1, 1, 1] }],
    }
    expect(
      relativeGap(
        (await solve({ scene, patches: 441, probe: [0, 0, 0] })).radiosity,
        Array(3).fill((0.5 * Math.PI) / 4),
      ),
    ).toBeLessThan(0.002)
  })

  test('the red wall bleeds onto the floor beside it', async () => {
    const [[red, green], [farRed, farGreen]] = await Promise.all(
      [-0.95, 0.95].map(
        async (x) => (await solve({ scene: CORNELL_BOX, patches: 300, probe: [x, 0, -0.6] })).radiosity,
      ),
    )
    expect([red > 1.2 * green, farGreen > farRed]).toEqual([true, true])
  })

  test('an empty scene has no patch, and too many patches are refused', async () => {
    expect(await solve({ scene: { objects: [] } })).toMatchObject({
      patchCount: 0,
      patch: null,
      radiosity: null,
      residual: 0,
    })
    await expect(solve({ patches: 5001 })).rejects.toThrow(/patches is 5001.*5000/)
  })
})
