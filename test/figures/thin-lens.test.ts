import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('thin-lens', params)

describe('thin-lens', () => {
  test('50 mm focused at 1 m has its image at 52.6316 mm, and blurs 2 m to 0.657895 mm at f/2', async () => {
    const { imageDistance, blurDiameter } = await at({
      focalLength: 50,
      focusDistance: 1000,
      objectDistance: 2000,
      fNumber: 2,
    })
    expectClose([imageDistance, blurDiameter], [52.631579, 0.657895], 1e-6)
  })

  test.each([
    [true, 700],
    [true, 30],
    [false, 700],
  ])('with lens %s, the blur at %d mm is where the rim’s ray lands', async (lens, objectDistance) => {
    const { imageDistance, blurDiameter } = await at({
      lens,
      objectDistance,
      focalLength: 80,
      fNumber: 4,
      focusDistance: 2500,
    })
    // A thin lens turns a ray by its height over the focal length.
    const slope = 10 / objectDistance - (lens ? 10 / 80 : 0)
    expectClose(blurDiameter, 2 * Math.abs(10 + slope * imageDistance))
  })

  test('both limits of the depth of field blur by 0.03 mm, and the far one ends at the hyperfocal distance', async () => {
    const { nearLimit, farLimit } = await at({ fNumber: 8 })
    for (const objectDistance of [nearLimit, farLimit])
      expectClose((await at({ fNumber: 8, objectDistance })).blurDiameter, 0.03)
    const hyperfocal = 50 ** 2 / (8 * 0.03) + 50
    expect((await at({ fNumber: 8, focusDistance: hyperfocal + 1 })).farLimit).toBeNull()
    expect((await at({ fNumber: 8, focusDistance: hyperfocal - 1 })).farLimit).toBeGreaterThan(1e7)
  })

  test('a focus inside the focal length is refused', () =>
    expect(at({ focusDistance: 40 })).rejects.toThrow('further away than its focal length'))
})
