import fc from 'fast-check'
import { Ray, Sphere, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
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
