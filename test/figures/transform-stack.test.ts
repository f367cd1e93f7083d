import fc from 'fast-check'
import { Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { dot } from '../../src/math/tuples'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const stack = (transforms, rest) => compute('transform-stack', { transforms, ...rest })
const times = (a, b) =>
  a.map((row) =>
    b[0].map((_, column) =>
      dot(
        row,
        b.map((other) => other[column]),
      ),
    ),
  )

describe('transform-stack', () => {
  test('order matters', async () => {
    expect((await stack('scale 2; translate 3 1')).matrix).toEqual([
      [2, 0, 3],
      [0, 2, 1],
      [0, 0, 1],
    ])
    expect((await stack('translate 3 1; scale 2')).matrix).toEqual([
      [2, 0, 6],
      [0, 2, 2],
      [0, 0, 1],
    ])
  })

  test('rotates about a pivot', async () => {
    expectClose(
      (await stack('rotate 90 about z at 4 4 1', { dimensions: 3 })).matrix,
      [0, -1, 0, 8, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1],
    )
  })

  test.each([
    ['shear xy 2', [5, 2, 3]],
    ['shear zx -1 at 3 0 0', [1, 2, 5]],
    ['reflect x at 3 0', [5, 2, 3]],
    ['reflect 1 -1 0', [2, 1, 3]],
    ['rotate 120 about 1 1 1', [3, 1, 2]],
    ['rotate(90, 1, 0, 0)', [1, -3, 2]],
    ['Scale(2, 1, 0.5) then TRANSLATE(1,1,1)', [3, 3, 2.5]],
    ['scale 0,5\r\ntranslate (1,5; −1/2)', [2, 0.5, 1.5]],
    [
      ['rotate 90° about y', 'scale 2 2 at 1 1'],
      [5, 3, -1],
    ],
    ['["scale 2", "translate 1 0"]', [3, 4, 6]],
    ['', [1, 2, 3]],
  ])('%j moves (1, 2, 3) to %j', async (transforms, expected) => {
    expectClose((await stack(transforms, { dimensions: 3, point: [1, 2, 3] })).transformedPoint, expected)
  })

  test.each([
    ['rotate 30; translate 1 2', 'rigid'],
    ['reflect x; reflect y', 'rigid'],
    ['reflect x', 'similarity'],
    ['scale 3 at 1 1; rotate 10', 'similarity'],
    ['shear xy 1', 'linear'],
    ['scale 2 1; translate 1 0', 'affine'],
  ])('%s is %s', async (transforms, expected) => expect((await stack(transforms)).class).toBe(expected))

  test('the inverse undoes M, and the normal stays perpendicular to the surface', () => {
    const number = fc.integer({ min: 1, max: 30 }).map((value) => value / 10)
    const transform = fc
      .tuple(fc.nat(4), number, number, number)
      .map(
        ([kind, a, b, c]) =>
          [
            `translate ${a} ${b} ${c}`,
            `scale ${a} ${b} ${c}`,
            `rotate ${50 * a} about 1 ${b} ${c}`,
            `shear yz ${a} at ${b} ${c}`,
            `reflect ${a} ${b} ${c}`,
          ][kind],
      )
    return fc.assert(
      fc.asyncProperty(fc.array(transform, { maxLength: 5 }), async (transforms) => {
        const { matrix, inverse, transformedNormal } = await stack(transforms, { dimensions: 3, normal: [1, 2, 2] })
        expectClose(times(matrix, inverse), [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1], 1e-7)
        for (const tangent of [
          [2, -1, 0, 0],
          [0, 1, -1, 0],
        ])
          expectClose(
            new Vector3(...matrix.map((row) => dot(row, tangent))).angleTo(new Vector3(...transformedNormal)),
            Math.PI / 2,
            1e-7,
          )
      }),
    )
  })

  test('a singular matrix has no inverse, however it is turned', async () => {
    expect(await stack('rotate 17; scale 3 0; rotate 31')).toMatchObject({
      determinant: 0,
      inverse: null,
      transformedNormal: null,
    })
  })

  test.each([
    ['scale 2; rotat 90', /transforms \(2\) is “rotat 90”.*Did you mean “rotate”/],
    ['translate 1', /translate x y \[z\] is expected/],
    ['rotate 30 about 0 0 0', /must not be zero/],
    ['scale 2,3', /write 2.3 or 2 3/],
    ['shear xx 1', /shear xy/],
    ['scale 1e9', /a number from/],
    ['scale 2;'.repeat(13), /13, where ≤ 12/],
  ])('refuses %s', (transforms, complaint) => expect(stack(transforms)).rejects.toThrow(complaint))

  test('the exercise works out by hand', async () => {
    for (const { params, values } of await posedCases('transform-stack')) {
      const moved = params.transforms.split('; ').reduce(([x, y], step) => {
        const [kind, a, b] = step.split(' ')
        return {
          scale: [x * a, y * b],
          translate: [x + +a, y + +b],
          rotate: { 90: [-y, x], '-90': [y, -x], 180: [-x, -y] }[a],
        }[kind]
      }, params.point)
      expectClose(values.transformedPoint, moved)
    }
  })
})
