import { describe, expect, test } from 'vitest'
import { Supersampling } from '../../src'
import { samplerOf } from '../../src/figures/rays/supersampling/estimate'
import { toSrgb } from '../../src/math/color'
import { mount } from '../support/mount.tsx'

describe('supersampling', () => {
  test('the GPU’s pixels are the model’s estimates', async () => {
    const figure = await mount(Supersampling, { compare: false, samples: 4 }, 500)
    for (const change of [
      {},
      { pattern: 'poisson', filter: 'cone' },
      { pattern: 'adaptive', samples: 16 },
      { scene: 'zone-plate', pattern: 'random', filter: 'gaussian' },
      { scene: 'edge', pattern: 'regular' },
      { pattern: 'cone' },
      { scene: 'zone-plate' },
      { scene: 'checkerboard' },
      { pattern: 'jittered', samples: 25, filter: 'box' },
      { pattern: 'adaptive', samples: 9 },
    ]) {
      await figure.set(change)
      const image = await figure.pixels()
      const { estimate } = samplerOf(figure.params)
      const pixels = image.grid(3)
      const differing = pixels.filter(
        (pixel) => Math.abs(255 * toSrgb([estimate(pixel)])[0] - image.at(...pixel)[0]) > 1.5,
      )
      // In single precision, the odd sample falls on the other side of an edge.
      expect(differing.length / pixels.length, JSON.stringify(change)).toBeLessThan(0.005)
    }
  })

  test('the pixel follows the mouse and the keys', async () => {
    const figure = await mount(Supersampling, { scene: 'edge', pixel: [100, 60], panels: undefined }, 500)
    expect(figure.values.estimate).toBe(1)
    await figure.drag('Pixel', 0, -60)
    expect(figure.values.estimate).toBe(0)
    await figure.press('Pixel', '{ArrowRight}')
    expect(figure.params.pixel[0]).toBe(101)
  })

  test('the headline gives a pixel of the left half the value that it shows', async () => {
    const figure = await mount(Supersampling, { pixel: [40, 95] })
    const shown = (await figure.pixels()).at(40, 95)[0] / 255
    expect(figure.root.querySelector('.gfx-headline').textContent).toMatch(`1 sample: ${shown.toFixed(2)};`)
  })
})
