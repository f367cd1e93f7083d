import { describe, expect, test } from 'vitest'
import { Convolution } from '../../src'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const PIXELS = [
  [0, 0],
  [47, 35],
  [47, 0],
  [24, 18],
  [17, 9],
  [39, 22],
  [5, 32],
  [1, 20],
]

describe('convolution', () => {
  test('the GPU’s pixels are the model’s, for every kind of filter and border', async () => {
    const figure = await mount(Convolution, { resolution: 48, display: 'after', noise: 0.1, panels: undefined })
    const cases = [
      [{ kernel: 'gaussian', kernelSize: 5, border: 'zero' }, (value) => value],
      [{ kernel: 'box', kernelSize: 9, border: 'mirror', twoPasses: true }, (value) => value],
      [{ kernel: 'sobel-y', border: 'wrap', twoPasses: true }, (value) => 127.5 + value / 4],
      [{ kernel: 'median', kernelSize: 3, border: 'clamp', twoPasses: false }, (value) => value],
      [{ kernel: 'emboss' }, (value) => value],
      [{ kernel: 'sobel' }, (value) => (value * 2.5) / (4 * Math.SQRT2)],
      [{ kernel: 'identity', texture: 'bricks' }, (value) => value],
    ]
    for (const [params, shown] of cases) {
      await figure.set(params)
      const image = await figure.pixels()
      const height = params.texture ? 48 : 36
      for (const [x, y] of PIXELS) {
        const { result } = await compute('convolution', {
          ...figure.params,
          probe: [(x + 0.5) / 48, (y + 0.5) / height],
        })
        const [grey] = image.at(...image.pixelOf([x + 0.5, height - y - 0.5, 0]))
        expectClose(grey, Math.min(255, Math.max(0, shown(result))), 1, `${params.kernel} at ${x}, ${y}`)
      }
    }
  })

  test('P moves by pointer, and by one pixel for each key', async () => {
    const figure = await mount(Convolution, { panels: undefined })
    await figure.drag('Probe P', -100, 40)
    const { neighborhood } = figure.values
    expect(figure.params.probe[0]).toBeLessThan(0.35)
    await figure.press('Probe P', '{ArrowDown}')
    expect(figure.values.neighborhood.slice(0, 2)).toEqual(neighborhood.slice(1))
  })
})
