import { Euler, Matrix3, Matrix4, Quaternion, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { judge } from '../../src/core/exercise/judge'
import { marking } from '../../src/figures/animation/rotations/marking'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('rotations', params)
const RADIANS = Math.PI / 180
const POSES = { from: [1, -2, 0.5, 70], to: [-3, 1, 2, 200] }
const threeOf = ([x, y, z, angle]) =>
  new Quaternion().setFromAxisAngle(new Vector3(x, y, z).normalize(), angle * RADIANS)
const rowsOf = (q) => new Matrix3().setFromMatrix4(new Matrix4().makeRotationFromQuaternion(q)).transpose().elements

describe('rotations', () => {
  test.each([
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ])('a quarter of the way through 120° about (%i, %i, %i)', async (...axis) => {
    const quarter = (method) => at({ from: [...axis, 0], to: [...axis, 120], t: 0.25, method })
    const { angle, quaternion } = await quarter('slerp')
    expectClose(angle, 30)
    expectClose(quaternion, [...axis.map((one) => one * Math.sin(15 * RADIANS)), Math.cos(15 * RADIANS)])
    expectClose((await quarter('nlerp')).angle, 27.7958, 1e-4)
    expectClose((await quarter('euler')).angle, 30)
    expectClose((await quarter('matrix')).determinant, 7 / 16)
  })

  test('slerp and the Euler angles agree with three’s', async () => {
    const expected = threeOf(POSES.from).slerp(threeOf(POSES.to), 0.3)
    const { quaternion, eulerAngles } = await at({ ...POSES, t: 0.3 })
    expectClose(quaternion, expected.toArray())
    const { x, y, z } = new Euler().setFromQuaternion(expected, 'YZX')
    expectClose(eulerAngles, [y / RADIANS, z / RADIANS, x / RADIANS])
    expectClose((await at({ yaw: y / RADIANS, pitch: z / RADIANS, roll: x / RADIANS })).matrix, rowsOf(expected))
  })

  test.each(['euler', 'matrix', 'nlerp', 'slerp'])(
    '%s starts and ends on the poses, even locked ones',
    async (method) => {
      for (const poses of [
        POSES,
        { from: [0, 0, 1, 90], to: [1, 1, 1, 120] },
        { from: [0, 0, 0, 0], to: [0, 1, 0, 360] },
      ])
        for (const shortestPath of [true, false]) {
          expectClose((await at({ ...poses, method, shortestPath, t: 0 })).matrix, rowsOf(threeOf(poses.from)))
          expectClose((await at({ ...poses, method, shortestPath, t: 1 })).matrix, rowsOf(threeOf(poses.to)))
        }
    },
  )

  test('a blend of matrices shears, and its quaternion is the rotation of its polar decomposition', async () => {
    const { matrix, quaternion } = await at({ ...POSES, method: 'matrix', t: 0.3 })
    let polar = new Matrix3().set(...matrix.flat())
    expect(Math.abs(matrix.reduce((sum, row) => sum + row[0] * row[1], 0))).toBeGreaterThan(0.05)
    for (let round = 0; round < 30; round++) {
      const other = polar.clone().invert().transpose().elements
      polar = new Matrix3().fromArray(polar.elements.map((one, index) => (one + other[index]) / 2))
    }
    expectClose(polar.transpose().elements, rowsOf(new Quaternion(...quaternion)))
    expect(await at({ to: [0, 1, 0, 180], method: 'matrix', t: 0.5 })).toMatchObject({ quaternion: null, angle: null })
  })

  test('the short way is the default, and a turn needs an axis', async () => {
    expectClose((await at({ to: [0, 0, 1, 270], t: 0.5 })).angle, 45)
    expectClose((await at({ to: [0, 0, 1, 270], t: 0.8, shortestPath: false })).angle, 216)
    await expect(at({ to: [0, 0, 0, 30] })).rejects.toThrow('needs an axis')
  })

  test('q and −q are marked alike, and the inverse is not', () => {
    const posed = { values: { quaternion: [0, 0.6, 0, 0.8], pose: {} } }
    const isRight = (answer) => judge('quaternion', answer, posed, 0.01, marking.quaternion).isRight
    expect([isRight([0, 0.6, 0, 0.8]), isRight([0, -0.6, 0, -0.8]), isRight([0, -0.6, 0, 0.8])]).toEqual([
      true,
      true,
      false,
    ])
  })
})
