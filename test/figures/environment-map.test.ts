import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const look = (params) => compute('environment-map', params)
const coordinatesOf = async (mapType, direction) => (await look({ mapType, direction })).coordinates

describe('environment-map', () => {
  test('puts known directions in known places', async () => {
    expect(await coordinatesOf('sphere', [0, 0, 1])).toEqual([0.5, 0.5])
    expectClose(await coordinatesOf('sphere', [0, 1, 0]), [0.5, 0.5 + Math.SQRT1_2 / 2])
    expect(await coordinatesOf('sphere', [0, 0, -1])).toEqual([1, 0.5])
    expectClose(await coordinatesOf('lat-long', [1, 1, 0]), [0.75, 0.75])
    expectClose(await coordinatesOf('cube', [4, -2, 3]), [0.125, 0.75])
    expect((await look({ direction: [4, -2, 3] })).face).toBe('POSITIVE_X')
  })

  test('the middle of a ball reflects the eye, which in eye space is always (0, 0, 1)', async () => {
    const middle = { probe: [0, 0], azimuth: 90, elevation: 0 }
    const inWorld = await look(middle)
    expectClose([...inWorld.lookup, inWorld.error], [1, 0, 0, 0], 1e-4)
    const inEye = await look({ ...middle, space: 'eye' })
    expectClose([...inEye.lookup, inEye.error], [0, 0, 1, 90], 1e-4)
  })

  test('the error is the parallax of the reflected point', async () => {
    // The cube's front is the plane z = 1, and the eye is at z = 3.6: R has slope 1/3.6, from x = 2.6/3.6 to the wall at z = 5.
    const { error } = await look({ model: 'cube', azimuth: 0, elevation: 0, probe: [1, 0] })
    expectClose(error, ((Math.atan(6.6 / 3.6 / 5) - Math.atan(1 / 3.6)) * 180) / Math.PI, 1e-6)
    expectClose((await look({ texture: 'grid' })).error, 0, 1e-5)
  })
})
