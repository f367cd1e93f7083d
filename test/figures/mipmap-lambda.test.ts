import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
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

  test('a plane seen head-on has the footprint of similar triangles', async () => {
    // 16 tiles of 256 texels on 32 units, 3.2 units from a 40° camera with 360 rows.
    const texelsPerPixel = ((16 * 256) / 32) * ((2 * 3.2 * Math.tan(Math.PI / 9)) / 360)
    expectClose((await lod({ tilt: 0, turn: 0 })).derivatives, [texelsPerPixel, 0, 0, texelsPerPixel], 1e-6)
  })
})
