import fc from 'fast-check'
import { OrthographicCamera, PerspectiveCamera, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const depth = (params) => compute('depth-precision', params)

describe('depth-precision', () => {
  test('near 1, far 11 and z −2 give 0.55', async () =>
    expectClose((await depth({ near: 1, far: 11, eyeZ: -2 })).windowDepth, 0.55))

  test('agrees with three’s cameras, and one resolution further is one value more', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 50 }),
        fc.integer({ min: 6, max: 99 }),
        fc.boolean(),
        async (tenths, d, isFlat) => {
          const setup = { near: tenths / 10, far: 100, bits: 24, projection: isFlat ? 'orthographic' : 'perspective' }
          const camera = isFlat
            ? new OrthographicCamera(-1, 1, 1, -1, setup.near, 100)
            : new PerspectiveCamera(40, 1, setup.near, 100)
          const here = await depth({ ...setup, eyeZ: -d })
          expectClose(here.ndcDepth, new Vector3(0, 0, -d).project(camera).z)
          expectClose(
            ((await depth({ ...setup, eyeZ: -d - here.resolution })).windowDepth - here.windowDepth) * (2 ** 24 - 1),
            1,
            1e-3,
          )
        },
      ),
    ))

  test('the offset is factor · slope + units · r', async () => {
    expectClose(
      (await depth({ slopes: [0.001, -0.004], offsetFactor: 2, offsetUnits: 3, bits: 8 })).offset,
      0.008 + 3 / 255,
    )
  })

  test('the captions’ numbers hold', async () => {
    const [base, near, far] = await Promise.all(
      ['basics', 'near-moved', 'far-moved'].map(async (preset) => (await depth({ preset })).resolution),
    )
    expect(Math.round(base / near)).toBe(9)
    expectClose(base / far, 1, 0.01)
    expectClose((await depth({ preset: 'tiny-near', eyeZ: -0.002 })).windowDepth, 0.5, 1e-5)
  })

  test('the exercise works out by hand', async () => {
    for (const {
      params: { near: n, far: f, eyeZ, bits },
      values,
    } of await posedCases('depth-precision')) {
      const ndc = (-(f + n) * eyeZ - 2 * f * n) / (f - n) / -eyeZ
      expectClose([values.ndcDepth, values.storedValue], [ndc, Math.round(((ndc + 1) / 2) * (2 ** bits - 1))])
    }
  })
})
