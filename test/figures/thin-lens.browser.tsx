import { describe, expect, test } from 'vitest'
import { ThinLens } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const toLinear = (byte) => ((byte / 255 + 0.055) / 1.055) ** 2.4

describe('thin-lens', () => {
  test('P’s disc is drawn as wide as its blur', async () => {
    const figure = await mount(ThinLens, { fNumber: 2, objectDistance: 2000, panels: undefined }, 980)
    for (const change of [{}, { fNumber: 1.4, objectDistance: 5000 }]) {
      await figure.set(change)
      const image = await figure.pixels()
      const [x, y] = image.pixelOf([0, 0, 0])
      const redOf = ([right, up]) => toLinear(image.at(right, up)[0])
      const near = image.grid(1).filter(([right, up]) => Math.abs(right - x) < 20 && up >= y && up < y + 20)
      const dark = redOf([x, y + 19])
      // The upper half, which has only the wall behind it.
      const area =
        2 *
        near.reduce(
          (sum, pixel) =>
            sum + ((pixel[1] === y && image.height % 2 ? 0.5 : 1) * (redOf(pixel) - dark)) / (redOf([x, y]) - dark),
          0,
        )
      expectClose((2 * Math.sqrt(area / Math.PI) * 36) / image.width, figure.values.blurDiameter, 0.03)
    }
  })

  test('a ball’s edge is blurred as rays through the whole lens would have it', async () => {
    const figure = await mount(ThinLens, { focusDistance: 400, panels: undefined }, 980)
    const image = await figure.pixels()
    const { imageDistance } = figure.values
    const lens = Array.from({ length: 2000 }, (_, at) =>
      [Math.cos, Math.sin].map((wave) => (25 / 1.4) * Math.sqrt((at + 0.5) / 2000) * wave(2.399963 * at)),
    )
    /** Of the rays from a point of the sensor, the share that hits the red ball's outline. */
    const shareAt = (sensor) =>
      lens.filter((start) => {
        const [x, y] = start.map((one, axis) => one + ((sensor[axis] * 400) / imageDistance - one) * (1000 / 400))
        return Math.hypot(x + 25, y + 110) < 90
      }).length / lens.length
    // The ball has next to no green, and hides the cloth's.
    const greenAt = (x) => toLinear(image.at(...image.pixelOf([x, -8.5, 0]))[1])
    const clothAt = (x) => 0.17 * (0.25 + 1 / (1 + 0.004 * (x * x + 72.25))) * 1.13
    for (const x of [2.9, 3.3, 3.8, 4.3]) expectClose(1 - greenAt(x) / clothAt(x), shareAt([x, -8.5]), 0.07, `${x}`)
  })

  test('the focus and P move by pointer and by keys', async () => {
    const figure = await mount(ThinLens, { panels: undefined })
    await figure.drag('Focus', 0, -50)
    expect(figure.params.focusDistance).toBeGreaterThan(1500)
    await figure.press('Probe P', '{ArrowDown>3/}')
    expect(figure.params.objectDistance).toBeLessThan(2500)
  })
})
