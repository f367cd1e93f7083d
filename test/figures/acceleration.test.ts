import { Ray, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { compute } from '../../src/catalog'
import { runSlice } from '../../src/core/jobs/jobSlices'
import { params } from '../../src/figures/rays/acceleration/params'
import { modelSoup, polygonSoup } from '../../src/figures/rays/acceleration/scenes'
import { splitCosts } from '../../src/figures/rays/acceleration/splitCost'
import { buildTree } from '../../src/figures/rays/acceleration/structures'
import { Walker } from '../../src/figures/rays/acceleration/Walker'
import { randomStream } from '../../src/math/sampling'
import { expectClose } from '../support/close.ts'

/** Random rays, a third of them along an axis from round coordinates, with three's brute-force distance. */
function raysThrough({ triangles, axes }, count, from?) {
  const random = randomStream(axes)
  const point = (reach) =>
    new Vector3(random(), random(), axes === 3 ? random() : 0.5).subScalar(0.5).multiplyScalar(2 * reach)
  const corners = Array.from({ length: triangles.length / 9 }, (_, item) =>
    [0, 3, 6].map((at) => new Vector3().fromArray(triangles, 9 * item + at)),
  )
  const found = new Vector3()
  return Array.from({ length: count }, (_, index) => {
    const origin =
      from ??
      (index % 3
        ? point(5)
        : point(3)
            .round()
            .addScalar(axes === 3 ? 0.013 : 0))
    const direction =
      index % 3
        ? point(3).sub(origin).normalize()
        : new Vector3().setComponent((index / 3) % axes, index % 4 < 2 ? 1 : -1)
    const ray = new Ray(origin, direction)
    return {
      ray,
      distance: corners.reduce(
        (least, [a, b, c]) =>
          Math.min(least, ray.intersectTriangle(a, b, c, false, found)?.distanceTo(origin) ?? Infinity),
        Infinity,
      ),
    }
  })
}

const SCENES = [polygonSoup(25, 4), modelSoup(builtInModel('teapot')), modelSoup(builtInModel('cube'))].map((soup) => ({
  soup,
  rays: raysThrough(soup, 400),
}))
const SETTINGS = [
  { leafSize: 4, gridSize: 8, splitRule: 'surface-area', split: null },
  { leafSize: 1, gridSize: 13, splitRule: 'middle', split: [0.2] },
]

describe('acceleration', () => {
  test.each(params.structure.options.filter((one) => one !== 'light-buffer'))(
    '%s returns the brute-force hit',
    (structure) => {
      for (const { soup, rays } of SCENES) {
        expect(rays.filter(({ distance }) => distance < Infinity).length).toBeGreaterThan(100)
        for (const [index, settings] of SETTINGS.entries()) {
          const walker = new Walker(
            soup.triangles,
            runSlice(buildTree(soup, { structure, ...settings }), Infinity).value,
            index === 0,
          )
          const distances = rays.map(({ ray }) => walker.cast(ray.origin.toArray(), ray.direction.toArray()).t)
          expectClose(
            distances.map((t) => Math.min(t, 99)),
            rays.map(({ distance }) => Math.min(distance, 99)),
            1e-6,
          )
        }
      }
    },
  )

  test('on the teapot, each hierarchy does under a twentieth of brute force’s work', async () => {
    const cost = async (structure) =>
      (await compute('acceleration', { preset: 'teapot', structure, gridSize: 16 })).meanCost
    for (const structure of ['bvh', 'grid', 'octree', 'kd-tree', 'bsp'])
      expect(await cost(structure), structure).toBeLessThan((await cost('brute-force')) / 20)
  })

  test('mailboxes save exactly the repeated tests', async () => {
    const [on, off] = await Promise.all(
      [true, false].map((mailboxes) => compute('acceleration', { preset: 'grid', mailboxes })),
    )
    expect(on.mailboxSkips).toBeGreaterThan(0)
    expect([on.primitiveTests + on.mailboxSkips, on.hit]).toEqual([off.primitiveTests, off.hit])
  })

  test('the surface-area cost, by hand', () => {
    // Three unit cubes in a 4 × 1 × 1 box, at x = 0, 1.25 and 3. Half areas: 2w + 1 for a width w.
    const bounds = Float32Array.from([0, 1.25, 3].flatMap((x) => [x, 0, 0, x + 1, 1, 1]))
    const costs = (cutsSpace) => splitCosts(bounds, [0, 1, 2], [0, 0, 0, 4, 1, 1], 0, 2, cutsSpace)
    expectClose(costs(false), [1 + (5.5 * 2 + 3 * 1) / 9])
    expectClose(costs(true), [1 + (5 * 2 + 5 * 2) / 9])
  })

  test('a ray visits one cell more than the grid lines that it crosses', async () => {
    const { nodeVisits } = await compute('acceleration', {
      structure: 'grid',
      objects: 0,
      gridSize: 8,
      origin: [-4, -2.7, 0],
      target: [4, 1.6, 0],
    })
    expect(nodeVisits).toBe(1 + 7 + 4)
  })

  test('a light buffer returns the brute-force hit of every ray from its light, for a fraction of the tests', () => {
    for (const { soup } of SCENES)
      for (const [gridSize, at] of [
        [1, [0.3, -0.2, 0.1]],
        [8, [-4.7, 2, 5]],
        [13, [1, 1.01, 0.5]],
      ]) {
        const light = new Vector3(at[0], at[1], soup.axes === 3 ? at[2] : 0)
        const settings = { ...SETTINGS[0], structure: 'light-buffer', gridSize, light: light.toArray() }
        const walker = new Walker(soup.triangles, runSlice(buildTree(soup, settings), Infinity).value)
        const rays = raysThrough(soup, 150, light)
        const walks = rays.map(({ ray }) => ({ ...walker.cast(ray.origin.toArray(), ray.direction.toArray()) }))
        expect(rays.filter(({ distance }) => distance < Infinity).length).toBeGreaterThan(30)
        expectClose(
          walks.map(({ t }) => Math.min(t, 99)),
          rays.map(({ distance }) => Math.min(distance, 99)),
          1e-6,
        )
        const meanTests = walks.reduce((sum, { primitiveTests }) => sum + primitiveTests, 0) / walks.length
        expect(meanTests / (soup.triangles.length / 9)).toBeLessThan(soup.triangles.length > 500 ? 0.15 : 0.5)
      }
  })

  test('a point is in shadow only beyond the hit', async () => {
    const posed = { structure: 'light-buffer', model: 'cube', origin: [0.5, 0.2, 9] }
    const at = (z) => compute('acceleration', { ...posed, target: [0.5, 0.2, z] })
    expect(await at(4.1)).toMatchObject({ inShadow: false, nodeVisits: 1 })
    expect(await at(3.9)).toMatchObject({ inShadow: true, hit: { distance: 5 } })
  })
})
