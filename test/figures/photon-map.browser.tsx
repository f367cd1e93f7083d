import { describe, expect, test } from 'vitest'
import { PhotonMap } from '../../src'
import { CORNELL_BOX } from '../../src/raytracing/scene/rooms'
import { model } from '../../src/figures/global/photon-map/model'
import { toSrgb } from '../../src/math/color'
import { lensOf } from '../../src/raytracing/cpu/transport'
import { expectClose, largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { radianceAt } from '../support/radiance.ts'

describe('photon-map', () => {
  test('the GPU’s pixel is ρ E / π from the photons that the probe counts', async () => {
    const figure = await mount(
      PhotonMap,
      { scene: CORNELL_BOX, photons: 4000, directLight: 'photons', radius: 0.15 },
      500,
    )
    const context = { signal: new AbortController().signal, owner: { whenWanted() {}, showProgress() {} } }
    // The GPU narrows the disc only until it holds one photon too many, so a fixed count differs a little.
    for (const [change, tolerance] of [
      [{}, 2],
      [{ gather: 'count', count: 20, radius: 0.25 }, 6],
    ]) {
      await figure.set(change)
      const image = await figure.pixels()
      const gaps = []
      for (const pixel of image.grid(19)) {
        const { contact, irradiance } = await model({ ...figure.params, pixel }, context)
        if (!contact || contact.material.emission[0] > 0) continue
        const expected = toSrgb(irradiance.map((value, channel) => (value * contact.color[channel]) / Math.PI))
        gaps.push(
          largestGap(
            expected.map((value) => 255 * value),
            image.at(...pixel),
          ),
        )
      }
      expect(gaps.length).toBeGreaterThan(200)
      expect(gaps.filter((gap) => gap > tolerance).length / gaps.length).toBeLessThan(0.03)
    }
  })

  test('only the photon map has the caustic, and the pixel can be dragged into it', async () => {
    const figure = await mount(PhotonMap, { preset: 'ray-tracing', photons: 10_000, pixel: [160, 32] }, 700)
    const classic = await figure.pixels(0)
    const mapped = await figure.pixels(1)
    expect(classic.at(216, 32)[0]).toBeLessThan(30)
    expect(mapped.at(216, 32)[0]).toBeGreaterThan(200)
    const before = figure.values.gathered[1].count
    await figure.drag('Pixel', (56 * figure.root.querySelector('[data-main]').offsetWidth) / 320, 0)
    expect(figure.values.gathered[1].count).toBeGreaterThan(before + 10)
    const [column] = figure.params.pixel
    await figure.press('Pixel', '{ArrowRight}')
    expect(figure.params.pixel[0]).toBeGreaterThan(column)
  })

  test('the lamp’s edge is smooth, however the direct light is found', async () => {
    const figure = await mount(PhotonMap, { photons: 1000, radius: 0.3 }, 500)
    const { eye, up } = lensOf(figure.params.scene)
    // The lamp's near edge is level in the image, and its left edge slants.
    const nearEdge = 160 + (160 * (1.99 - eye[1])) / (eye[2] - 0.25) / up[1]
    const leftEdgeAt = (y) => 160 - (0.25 * (y - 160)) / (1.99 - eye[1])
    for (const directLight of ['rays', 'photons']) {
      await figure.set({ directLight })
      const image = await figure.pixels()
      const coverOf = (pixel, outside) => {
        const [own, ceiling] = [pixel, outside].map((one) => radianceAt(image, one)[0])
        return (own - ceiling) / (1 - ceiling)
      }
      const row = Math.floor(nearEdge)
      for (let x = 135; x < 185; x++) expectClose(coverOf([x, row], [x, row + 1]), nearEdge - row, 0.12, directLight)
      for (let y = row - 10; y < row - 1; y++) {
        const lit = [127, 128, 129, 130, 131, 132, 133, 134].reduce((sum, x) => sum + coverOf([x, y], [125, y]), 0)
        expectClose(135 - lit, leftEdgeAt(y + 0.5), 0.3, directLight)
      }
    }
  })
})
