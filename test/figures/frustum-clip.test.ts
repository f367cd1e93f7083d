import fc from 'fast-check'
import { Matrix4, Plane, Triangle, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import mesa from '../fixtures/mesa-clipping.json'
import { expectClose, largestGap } from '../support/close.ts'

const clip = (params) => compute('frustum-clip', params)
const rowsOf = (matrix) => matrix.clone().transpose().toArray()

describe('frustum-clip', () => {
  test('gives the textbook matrix', async () => {
    const { projectionMatrix } = await clip({ fovy: 90, aspect: 1, near: 1, far: 11 })
    expectClose(projectionMatrix, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1.2, -2.2, 0, 0, -1, 0])
  })

  test('glFrustum and glOrtho agree with three', async () => {
    const box = { left: -1, right: 3, bottom: -0.5, top: 2, near: 1.5, far: 9 }
    const args = [box.left, box.right, box.top, box.bottom, box.near, box.far]
    expectClose(
      (await clip({ ...box, projection: 'frustum' })).projectionMatrix,
      rowsOf(new Matrix4().makePerspective(...args)),
    )
    expectClose(
      (await clip({ ...box, projection: 'orthographic' })).projectionMatrix,
      rowsOf(new Matrix4().makeOrthographic(...args)),
    )
  })

  test('clips as Mesa does', async () => {
    expect(mesa.filter(({ clippedNdc }) => clippedNdc.length > 3).length).toBeGreaterThan(10)
    for (const { params, projectionMatrix, clippedNdc } of mesa) {
      const values = await clip(params)
      expectClose(values.projectionMatrix, projectionMatrix, 1e-3)
      for (const [these, those] of [
        [values.clippedNdc, clippedNdc],
        [clippedNdc, values.clippedNdc],
      ]) {
        expect(
          these.filter((corner) => !those.some((other) => largestGap(corner, other) <= 1e-3)),
          JSON.stringify(params),
        ).toEqual([])
      }
    }
  })

  test('every corner is in the cube and comes from the triangle', async () => {
    const coordinate = fc.integer({ min: -700, max: 300 }).map((value) => value / 100)
    const point = fc.tuple(coordinate, coordinate, coordinate).map(([x, y, z]) => [x + 2, y + 2, z])
    await fc.assert(
      fc.asyncProperty(fc.tuple(point, point, point), async (points) => {
        const triangle = new Triangle(...points.map((one) => new Vector3(...one)))
        fc.pre(triangle.getArea() > 0.01)
        const { clippedNdc, projectionMatrix } = await clip({ triangle: points })
        const toEye = new Matrix4().fromArray(projectionMatrix.flat()).transpose().invert()
        for (const corner of clippedNdc) {
          const inEye = new Vector3(...corner).applyMatrix4(toEye)
          expect(Math.max(...corner.map(Math.abs))).toBeLessThan(1 + 1e-9)
          expectClose(triangle.getPlane(new Plane()).distanceToPoint(inEye), 0, 1e-7)
          expect(Math.min(...triangle.getBarycoord(inEye, new Vector3()))).toBeGreaterThan(-1e-6)
        }
      }),
    )
  })

  test('outcodes decide the trivial cases', async () => {
    expect(await clip({ preset: 'trivial-accept' })).toMatchObject({
      trivial: 'accept',
      outcodes: ['000000', '000000', '000000'],
    })
    expect(await clip({ preset: 'trivial-reject' })).toMatchObject({ trivial: 'reject', clippedNdc: [] })
    expect(await clip({})).toMatchObject({ trivial: null, outcodes: ['100000', '000000', '000001'] })
  })

  test('dividing first puts the polygon on the wrong side of BC', async () => {
    const depths = async (preset) => (await clip({ preset })).clippedNdc.map(([, , z]) => z)
    expectClose(Math.min(...(await depths('behind-the-eye'))), -1)
    expectClose(Math.max(...(await depths('divide-first'))), 1)
  })

  test('refuses near beyond far, and names both', async () => {
    await expect(clip({ near: 7, far: 3 })).rejects.toThrow('near is 7 and far is 3, but near must be less than far.')
  })

  test('along +z, the squash is the textbook’s, and takes z = 1.5 to 5/3', async () => {
    const triangle = [
      [0.3, 0, 1],
      [0.3, 0.6, 1.5],
      [0.3, 0, 2],
    ]
    const values = await clip({ forward: '+z', near: 1, far: 2, fovy: 90, aspect: 1, triangle })
    expectClose(values.squashMatrix, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 3, -2, 0, 0, 1, 0])
    expectClose(values.orthographicMatrix, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2, -3, 0, 0, 0, 1])
    expectClose(values.projectionMatrix, [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 3, -4, 0, 0, 1, 0])
    expectClose(values.squashed, [0.3, 0, 1, 0.2, 0.4, 5 / 3, 0.15, 0, 2])
  })

  test.each(['perspective', 'frustum', 'orthographic'])(
    '%s is O · Q either way, and clips alike',
    async (projection) => {
      const both = await Promise.all(['-z', '+z'].map((forward) => clip({ projection, forward, left: -0.4, top: 0.7 })))
      for (const { orthographicMatrix, squashMatrix, projectionMatrix } of both) {
        const [O, Q] = [orthographicMatrix, squashMatrix].map((rows) => new Matrix4(...rows.flat()))
        expectClose(rowsOf(O.multiply(Q)), projectionMatrix)
      }
      expect(both[0].clippedNdc.length).toBeGreaterThan(3)
      expectClose(both[1].clippedNdc, both[0].clippedNdc)
    },
  )
})
