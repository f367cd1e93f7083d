import { describe, expect, test } from 'vitest'
import { Radiometry } from '../../src'
import { compute } from '../../src/catalog'
import { toSrgb } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('radiometry', () => {
  test('E = Φ cos θ / 4πr², a cube’s face takes a sixth of the flux, and a watt at 555 nm is 683 lumens', async () => {
    expectClose((await compute('radiometry', { flux: 100, distance: 2, tilt: 60 })).irradiance, 50 / (16 * Math.PI))
    const face = await compute('radiometry', { flux: 60, distance: 1, area: 4, tilt: 0, wavelength: 555 })
    expectClose([face.solidAngle, face.receivedFlux, face.luminousFlux], [(4 * Math.PI) / 6, 10, 683 * 60])
    expect((await compute('radiometry', { tilt: 120 })).irradiance).toBe(0)
  })

  test('radiance is the same all along the ray, and summed over the source it gives the irradiance', async () => {
    for (const distance of [0.8, 2, 30]) {
      const { radiance, irradiance } = await compute('radiometry', { flux: 100, sourceRadius: 0.5, distance, tilt: 0 })
      expectClose(radiance, 100 / (Math.PI * 4 * Math.PI * 0.25))
      const step = Math.asin(0.5 / distance) / 1000
      let sum = 0
      for (let ring = 0.5; ring < 1000; ring++)
        sum += radiance * Math.cos(ring * step) * 2 * Math.PI * Math.sin(ring * step) * step
      expectClose(sum / irradiance, 1, 1e-5)
    }
  })

  test('the patch is as bright as its irradiance, wherever it is dragged and turned', async () => {
    const figure = await mount(Radiometry, { step: 1 }, 600)
    await figure.drag('Patch', 25, 0)
    await figure.press('Normal', '{ArrowUp}{ArrowUp}')
    expect([figure.params.distance > 2.5, figure.params.tilt > 32]).toEqual([true, true])
    const image = await figure.pixels()
    const [red] = image.at(...image.pixelOf([figure.params.distance, 0, 0]))
    expectClose(red, 255 * toSrgb([figure.values.irradiance / 2, 0, 0])[0], 1.5)
  })
})
