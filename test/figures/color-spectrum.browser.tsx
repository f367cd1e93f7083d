import { describe, expect, test } from 'vitest'
import { ColorSpectrum } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('color-spectrum', () => {
  test('the diagram has a colour at that colour’s own chromaticity', async () => {
    const figure = await mount(ColorSpectrum, { panels: undefined })
    for (const [rgb, bytes] of [
      [
        [1, 0.5, 0.2],
        [255, 188, 124],
      ],
      [
        [0.2, 1, 0.5],
        [124, 255, 188],
      ],
    ]) {
      await figure.set({ rgb })
      const image = await figure.pixels(0)
      expectClose(image.at(...image.pixelOf([...figure.values.chromaticity, 0])), bytes, 3)
    }
  })

  test('the pen draws only where it goes, by pointer and by keys', async () => {
    const figure = await mount(ColorSpectrum, { preset: 'flat', panels: undefined })
    await figure.drag('Pen', 60, 200)
    const { spectrum } = figure.params
    expect([spectrum[5], spectrum[30], spectrum[17] < 0.5]).toEqual([1, 1, true])
    const { xyz } = figure.values
    await figure.press('Pen', '{ArrowRight>4/}')
    expect(figure.values.xyz[0]).toBeLessThan(xyz[0])
  })
})
