import fc from 'fast-check'
import { Matrix4, Plane, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

describe('stencil-mirror', () => {
  test('the matrix reflects in the plane, is its own inverse and has determinant −1', async () => {
    const number = fc.integer({ min: -500, max: 500 }).map((value) => value / 50)
    await fc.assert(
      fc.asyncProperty(
        fc.tuple(number, number, number, number),
        fc.tuple(number, number, number),
        async ([a, b, c, d], point) => {
          fc.pre(Math.hypot(a, b, c) > 0)
          const { reflectionMatrix } = await compute('stencil-mirror', { plane: [a, b, c, d] })
          const matrix = new Matrix4().fromArray(reflectionMatrix.flat()).transpose()
          expectClose(matrix.determinant(), -1)
          expectClose(matrix.clone().multiply(matrix).elements, new Matrix4().elements)
          const foot = new Plane(new Vector3(a, b, c), d).normalize().projectPoint(new Vector3(...point), new Vector3())
          expectClose(new Vector3(...point).applyMatrix4(matrix), new Vector3(...point).lerp(foot, 2))
        },
      ),
    )
  })

  test('refuses a zero normal', async () => {
    await expect(compute('stencil-mirror', { plane: [0, 0, 0, 1] })).rejects.toThrow(
      /plane is \[0,0,0,1\], but its normal/,
    )
  })
})
