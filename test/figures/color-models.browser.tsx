import { describe, expect, test } from 'vitest'
import { ColorModels } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const bytes = (color) => color.map((value) => 255 * value)
const luma = ([red, green, blue]) => 0.299 * red + 0.587 * green + 0.114 * blue
const chroma = (color) => [color[0] - luma(color), color[2] - luma(color)]

describe('color-models', () => {
  test('each solid shows the colour under its handle, which slides along the cut', async () => {
    const figure = await mount(ColorModels, { color: [0.6, 0.45, 0.35] }, 760)
    for (const display of ['rgb', 'cmyk', 'hsv', 'yuv']) {
      await figure.set({ display })
      const before = figure.values
      await figure.drag('Colour', -9, 0)
      await figure.press('Colour', '{ArrowUp}')
      expect(figure.values.rgb).not.toEqual(before.rgb)
      if (display === 'hsv') expectClose(figure.values.hsv[2], before.hsv[2], 1e-3)
      if (display === 'yuv') expectClose(figure.values.luma, before.luma, 1e-3)
      const image = await figure.pixels()
      const { left, top } = figure.grip('Colour').style
      // Colour changes by about three levels from one pixel to the next.
      expectClose(
        image.at((parseFloat(left) / 100) * image.width, (1 - parseFloat(top) / 100) * image.height),
        bytes(figure.values.rgb),
        4,
        display,
      )
    }
  })

  test('lights add, inks multiply, and subsampling keeps the other half of each pixel', async () => {
    const figure = await mount(ColorModels, { display: 'mixing', color: [0.8, 0.6, 0.2] }, 500)
    const mixed = await figure.pixels()
    expectClose(mixed.at(...mixed.pixelOf([-1, 0, 0])), bytes([0.8, 0.6, 0.2]), 1)
    expectClose(mixed.at(...mixed.pixelOf([1, 0, 0])), bytes([0.2, 0.4, 0.8]), 1)

    await figure.set({ display: 'subsampling', texture: 'bricks', blockSize: 4 })
    const original = await figure.pixels(0)
    const grey = await figure.pixels(1)
    const coarseChroma = await figure.pixels(2)
    const coarseLuma = await figure.pixels(3)
    let changed = 0
    for (const [x, y] of original.grid(7)) {
      const block = Array.from({ length: 16 }, (_, at) => original.at(x - (x % 4) + (at % 4), y - (y % 4) + (at >> 2)))
      const mean = [0, 1, 2].map((channel) => block.reduce((sum, color) => sum + color[channel] / 16, 0))
      const [own, first, second] = [original, coarseChroma, coarseLuma].map((image) => image.at(x, y))
      expectClose(grey.at(x, y), Array(3).fill(luma(own)), 1)
      if ([...first, ...second].some((byte) => byte === 0 || byte === 255)) continue
      expectClose([luma(first), ...chroma(first)], [luma(own), ...chroma(mean)], 1)
      expectClose([luma(second), ...chroma(second)], [luma(mean), ...chroma(own)], 1)
      if (Math.abs(luma(mean) - luma(own)) > 10) changed++
    }
    expect(changed).toBeGreaterThan(50)
  })
})
