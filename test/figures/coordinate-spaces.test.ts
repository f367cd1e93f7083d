import fc from 'fast-check'
import { Euler, Object3D, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const travel = (params) => compute('coordinate-spaces', params)

describe('coordinate-spaces', () => {
  test('Euler angles give the camera that lookAt gives from the same place', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.integer({ min: -180, max: 180 }), { minLength: 3, maxLength: 3 }),
        async ([yaw, pitch, roll]) => {
          const target = [1, -2, 0.5]
          const turn = new Euler(...[-pitch, yaw, roll].map((angle) => (angle * Math.PI) / 180), 'YXZ')
          const eyePosition = new Vector3(0, 0, 3)
            .applyEuler(turn)
            .add(new Vector3(...target))
            .toArray()
          const up = Object3D.DEFAULT_UP.clone().applyEuler(turn).toArray()
          expectClose(
            (await travel({ camera: 'euler', yaw, pitch, roll, distance: 3, target })).viewMatrix,
            (await travel({ eyePosition, target, up })).viewMatrix,
          )
        },
      ),
    ))

  test('a vector ignores the translation, and far points along it approach its vanishing point', async () => {
    const vector = await travel({ w: 0, vertex: [0.2, 0.1, -1] })
    expect((await travel({ w: 0, vertex: [0.2, 0.1, -1], translation: [9, 9, 9] })).world).toEqual(vector.world)
    expectClose((await travel({ vertex: [200, 100, -1000] })).ndc, vector.ndc, 0.01)
  })

  test('degenerate cameras and w = 0 give null', async () => {
    expect(await travel({ preset: 'up-parallel' })).toMatchObject({ viewMatrix: null, window: null, inside: false })
    expect(await travel({ eyePosition: [1, 1, -1] })).toMatchObject({ viewMatrix: null })
    expect(await travel({ vertex: [0, 0, 0], translation: [1, 2, 3] })).toMatchObject({ ndc: null, inverseW: null })
  })

  test('the exercise works out by hand', async () => {
    for (const { params, values } of await posedCases('coordinate-spaces')) {
      const { vertex, translation, eyePosition, near: n, far: f, viewport } = params
      const [x, y, z] = vertex.map((value, axis) => value + translation[axis] - eyePosition[axis])
      expectClose(values.eyeCoords, [-z, y, x, 1])
      expectClose(values.window, [
        ((z / x + 1) * viewport[2]) / 2,
        ((1 - y / x) * viewport[3]) / 2,
        (f * (-x - n)) / (-x * (f - n)),
      ])
    }
  })

  test('along +z, what is in front has a positive z, is squashed from 1.5 to 5/3, and keeps its pixel', async () => {
    const posed = {
      vertex: [0.3, 0.6, 0],
      scale: [1, 1, 1],
      rotation: 0,
      translation: [0, 0, 0],
      eyePosition: [0, 0, 1.5],
      target: [0, 0, 0],
      near: 1,
      far: 2,
    }
    const [usual, turned] = await Promise.all(['-z', '+z'].map((forward) => travel({ ...posed, forward })))
    expectClose(turned.eyeCoords, [0.3, 0.6, 1.5, 1])
    expectClose(turned.squashed, [0.2, 0.4, 5 / 3])
    expectClose(usual.squashed, [0.2, 0.4, -5 / 3])
    expectClose(turned.window, usual.window)
  })
})
