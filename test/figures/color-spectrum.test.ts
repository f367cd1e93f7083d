import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('color-spectrum', params)

describe('color-spectrum', () => {
  test('sRGB’s red and white have their standard coordinates', async () => {
    const { xyz, chromaticity } = await at({ rgb: [1, 0, 0] })
    expectClose([xyz, chromaticity], [0.412391, 0.212639, 0.019331, 0.64, 0.33], 1e-6)
    expectClose((await at({ rgb: 1 })).chromaticity, [0.3127, 0.329])
    expect((await at({ rgb: 0 })).chromaticity).toBeNull()
  })

  test('a flat spectrum is at (⅓, ⅓), and excites the cones equally', async () => {
    const { chromaticity, lms } = await at({ spectrum: [2, 2, 2] })
    expectClose([chromaticity, lms], [1 / 3, 1 / 3, 2, 2, 2])
  })

  test('a black body at 2856 K is the CIE’s illuminant A', async () =>
    expectClose((await at({ temperature: 2856 })).chromaticity, [0.4476, 0.4074], 0.003))

  test.each([
    [400, 0.1733, 0.0048],
    [470, 0.1241, 0.0578],
    [550, 0.3016, 0.6923],
    [600, 0.627, 0.3725],
    [700, 0.7347, 0.2653],
  ])('%d nm is near its place in the CIE’s table', async (wavelength, ...place) =>
    expectClose((await at({ wavelength })).chromaticity, place, 0.015),
  )

  test('light adds up, and a surface only takes away', async () => {
    const [a, b, both] = await Promise.all(
      [
        [1, 0, 0.5],
        [0, 2, 0.5],
        [1, 2, 1],
      ].map((spectrum) => at({ spectrum, surface: 'leaf' })),
    )
    expectClose(
      both.xyz,
      a.xyz.map((one, axis) => one + b.xyz[axis]),
    )
    expect(both.xyz[1]).toBeLessThan(0.5 * (await at({ spectrum: [1, 2, 1] })).xyz[1])
  })

  test('three lamps match any light on white, and not on a tomato', async () => {
    for (const light of [{}, { wavelength: 495 }]) {
      const { xyz, metamerXyz } = await at({ ...light, metamer: true })
      expectClose(metamerXyz, xyz)
    }
    const { xyz, metamerXyz } = await at({ preset: 'bad-match' })
    expect(metamerXyz[0] / xyz[0]).toBeLessThan(0.85)
  })

  test('no gamut holds a pure cyan, and P3 holds a red that sRGB lacks', async () => {
    expect((await at({ wavelength: 495, gamut: 'rec2020' })).inGamut).toBe(false)
    const holds = async (gamut) => (await at({ rgb: [1, -0.02, 0], gamut })).inGamut
    expect([await holds('srgb'), await holds('p3')]).toEqual([false, true])
  })
})
