import fc from 'fast-check'
import { Ray, Sphere, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { model } from '../../src/figures/textures/surface-detail/model'
import { radiusTowards } from '../../src/figures/textures/surface-detail/moon'
import { expectClose } from '../support/close.ts'

const detail = (params) => compute('surface-detail', params)
const DOMES = [0.25, 0.75, 1.25].flatMap((s) => [0.25, 0.75, 1.25].map((t) => new Vector3(s, t, -0.2)))

describe('surface-detail', () => {
  test('a flat patch’s normal is along (−Fu, −Fv, 1)', async () => {
    // A pyramid is a quarter wide, so at this depth its faces rise 3 in 4.
    const onPyramid = (probe, technique = 'bump') => detail({ field: 'pyramids', depth: 0.09375, technique, probe })
    const right = await onPyramid([0.7, 0.375])
    expectClose([...right.slopes, ...right.normal], [-0.75, 0, 0.6, 0, 0.8], 1e-5)
    expectClose((await onPyramid([0.625, 0.3])).normal, [0, -0.6, 0.8], 1e-5)
    expect((await onPyramid([0.7, 0.375], 'color')).normal).toEqual([0, 0, 1])
  })

  test('relief and displacement find the analytic hit on hemispheres', async () => {
    const between = (min, max) => fc.integer({ min, max })
    await fc.assert(
      fc.asyncProperty(
        between(30, 60),
        between(5, 40),
        between(-40, 40),
        between(35, 85),
        async (s, t, azimuth, elevation) => {
          const [a, e] = [azimuth, elevation].map((angle) => (angle * Math.PI) / 180)
          const ray = new Ray(
            new Vector3(s / 100, t / 100, 0),
            new Vector3(-Math.sin(a) * Math.cos(e), Math.cos(a) * Math.cos(e), -Math.sin(e)),
          )
          // Grazing rays, and the upright rim of a dome, are finer than the map's texels.
          fc.pre(DOMES.every((centre) => Math.abs(ray.distanceToPoint(centre) - 0.2) > 0.01))
          const hits = [
            ...DOMES.map((centre) => ray.intersectSphere(new Sphere(centre, 0.2), new Vector3())),
            ray.at(0.2 / Math.sin(e), new Vector3()),
          ]
          const hit = hits.filter(Boolean).reduce((first, next) => (next.z > first.z ? next : first))
          const posed = {
            field: 'domes',
            depth: 0.2,
            probe: [s / 100, t / 100],
            azimuth,
            elevation,
            searchSteps: 32,
            refinements: 8,
            tessellation: 256,
          }
          for (const technique of ['relief', 'displacement'])
            expectClose((await detail({ ...posed, technique })).coordinates, [hit.x, hit.y], 0.006, technique)
        },
      ),
      { numRuns: 40 },
    )
  })

  test('relief mapping discards just the rays that leave the patch without a hit', async () => {
    const posed = { field: 'domes', depth: 0.2, azimuth: 0, elevation: 30, searchSteps: 64, silhouette: true }
    const outcomes = new Set()
    for (let cell = 0; cell < 100; cell++) {
      const probe = [0.03 + 0.1 * (cell % 10), 0.04 + 0.1 * Math.floor(cell / 10)]
      const ray = new Ray(new Vector3(...probe, 0), new Vector3(0, Math.sqrt(3) / 2, -1 / 2))
      const gaps = DOMES.filter(({ x, y }) => x < 1 && y < 1).map((centre) => ray.distanceToPoint(centre) - 0.2)
      if (gaps.some((gap) => Math.abs(gap) < 0.005)) continue
      const isHit = ray.at(0.4, new Vector3()).y < 1 || gaps.some((gap) => gap < 0)
      expect((await detail({ ...posed, probe })).coordinates !== null, `${probe}`).toBe(isHit)
      outcomes.add(isHit)
    }
    expect(outcomes.size).toBe(2)
  })

  test('on a model, the view ray is taken into the tangent frame', async () => {
    // The cube's front holds two copies each way. From 30° above, the ray meets it 30° off its normal, heading down.
    const posed = { model: 'cube', field: 'domes', depth: 0.1, technique: 'parallax', azimuth: 0, elevation: 30 }
    const { coordinates } = await detail({ ...posed, point: [0.5, -0.5, 1] })
    expectClose(coordinates, [1.5, 0.5 - 0.1 * Math.tan(Math.PI / 6)], 1e-5)
  })

  test('a baking ray finds the height and the slope of the moon’s own formula, if it is long enough', async () => {
    const onMoon = (direction) => direction.clone().setLength(radiusTowards(direction.clone().normalize().toArray()))
    const angles = Array.from({ length: 30 }, (_, step) => {
      const point = new Vector3().setFromSphericalCoords(1, 0.2 + 0.09 * step, 2.4 * step).toArray()
      const { normal, height, spot } = model({ shape: 'baked', point, cage: 0.25 }, {})
      const up = new Vector3(0, 0, 1).transformDirection(spot.frame)
      const hit = spot.point.clone().addScaledVector(up, height)
      expectClose(hit.toArray(), onMoon(hit).toArray(), 0.005)
      // A mesh's normals are slopes over its own edges, of which this one has 44 to a quarter turn.
      const across = new Vector3(0, 1, 0).cross(hit).setLength(Math.PI / 2 / 44)
      const [east, north] = [across, hit.clone().cross(across)].map((side) =>
        onMoon(hit.clone().add(side)).sub(onMoon(hit.clone().sub(side))),
      )
      const exact = east.cross(north)
      return { baked: exact.angleTo(new Vector3(...normal).transformDirection(spot.frame)), plain: exact.angleTo(up) }
    })
    const meanOf = (name) => angles.reduce((sum, one) => sum + one[name], 0) / angles.length
    expect(meanOf('plain')).toBeGreaterThan(0.2)
    expect(meanOf('baked')).toBeLessThan(0.05)
    expect(await detail({ cage: 0 })).toMatchObject({ height: null, normal: [0, 0, 1] })
  })

  test('parallax steps by the depth under the polygon over tan(elevation)', async () => {
    const { coordinates } = await detail({
      field: 'domes',
      depth: 0.1,
      technique: 'parallax',
      probe: [0.5, 0.5],
      azimuth: 0,
      elevation: 45,
    })
    expectClose(coordinates, [0.5, 0.6])
  })

  test('says that an image needs a browser', async () => {
    await expect(detail({ texture: 'bricks' })).rejects.toThrow('only in a browser')
  })
})
