import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { exactAverage, summed, supersampled } from '../../src/figures/textures/mipmap-lambda/averages'
import { toLinear } from '../../src/math/color'
import { expectClose } from '../support/close.ts'

const lod = (params) => compute('mipmap-lambda', params)
const withRho = (rho, more) => lod({ derivatives: [rho, 0, 0, rho], ...more })

describe('mipmap-lambda', () => {
  test('gives the worked examples', async () => {
    expect((await lod({ derivatives: [3, 4, -4, 3] })).rho).toBe(5)
    expect((await lod({ derivatives: [0.5, 0, 0, 2] })).lambda).toBe(1)
    expect((await withRho(1.6, { minFilter: 'LINEAR_MIPMAP_NEAREST' })).levels).toEqual([1])
  })

  test('rounds a half down, and stays on the pyramid', async () => {
    expect((await withRho(4, { lodBias: 0.5, minFilter: 'NEAREST_MIPMAP_NEAREST' })).levels).toEqual([2])
    expect(await withRho(1000, { textureSize: 64 })).toMatchObject({ levels: [6], blend: 0 })
    expect(await withRho(0.3)).toMatchObject({ levels: [0], blend: 0 })
    expect(await withRho(8, { minFilter: 'LINEAR' })).toMatchObject({ lambda: 3, levels: [0] })
  })

  test('the weighted level is λ', async () => {
    await fc.assert(
      fc.asyncProperty(fc.double({ min: 1.01, max: 250, noNaN: true }), async (rho) => {
        const { levels, blend } = await withRho(rho)
        expectClose((1 - blend) * levels[0] + blend * levels[1], Math.log(rho) / Math.LN2)
      }),
    )
  })

  test('anisotropy shares the long side among its samples', async () => {
    expect(await lod({ derivatives: [16, 0, 0, 2], anisotropy: 4 })).toMatchObject({ rho: 16, samples: 4, lambda: 2 })
    expect(await lod({ derivatives: [16, 0, 0, 2], anisotropy: 16 })).toMatchObject({ samples: 8, lambda: 1 })
  })

  test('the pyramid takes 4/3 of a square image, less a third of a texel', async () => {
    for (const side of [1, 8, 256, 4096]) {
      const { texelCount, storageRatio } = await lod({ textureSize: side })
      expect(texelCount).toBe((4 * side ** 2 - 1) / 3)
      expectClose(storageRatio, 4 / 3 - 1 / (3 * side ** 2))
    }
    expect((await lod({ textureSides: [64, 1] })).texelCount).toBe(127)
  })

  test('the exact average is that of very many points of the footprint, and supersampling nears it', () => {
    const bytes = Uint8Array.from({ length: 4 * 7 * 5 }, (_, at) => (at * at * 37) % 256)
    const image = summed(bytes, [7, 5])
    const wrapped = (value, side) => ((Math.floor(value) % side) + side) % side
    const tenths = fc.integer({ min: -150, max: 150 }).map((value) => value / 10)
    fc.assert(
      fc.property(fc.tuple(tenths, tenths), fc.tuple(tenths, tenths, tenths, tenths), (centre, derivatives) => {
        const [a, b, c, d] = derivatives
        fc.pre(Math.abs(a * d - b * c) > 0.5)
        const count = 20_000
        let sum = 0
        for (let point = 0; point < count; point++) {
          const x = (point + 0.5) / count - 0.5
          const y = ((point * 0.6180339887) % 1) - 0.5
          const texel = 7 * wrapped(centre[1] + x * b + y * d, 5) + wrapped(centre[0] + x * a + y * c, 7)
          sum += toLinear([bytes[4 * texel + 1] / 255])[0]
        }
        expectClose(exactAverage(image, { centre, derivatives })[1], sum / count, 0.003)
      }),
      { numRuns: 30 },
    )
    const footprint = { centre: [1.3, 2.2], derivatives: [9, 4, -3, 8] }
    expectClose(supersampled(image, footprint, 16), exactAverage(image, footprint), 0.01)
  })

  test('a plane seen head-on has the footprint of similar triangles', async () => {
    // 16 tiles of 256 texels on 32 units, 3.2 units from a 40° camera with 360 rows.
    const texelsPerPixel = ((16 * 256) / 32) * ((2 * 3.2 * Math.tan(Math.PI / 9)) / 360)
    expectClose((await lod({ tilt: 0, turn: 0 })).derivatives, [texelsPerPixel, 0, 0, texelsPerPixel], 1e-6)
  })
})
