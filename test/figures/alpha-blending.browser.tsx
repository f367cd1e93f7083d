import { describe, expect, test } from 'vitest'
import { AlphaBlending } from '../../src'
import { params } from '../../src/figures/reflection/alpha-blending/params'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('alpha-blending', () => {
  test('the GPU agrees in every order and with every factor', async () => {
    const figure = await mount(AlphaBlending, { theme: 'light' }, 360)
    await figure.set({ step: 1 })
    const empty = await figure.pixels()
    await figure.set({ step: 4 })
    const factors = params.blendSrc.options
    const states = [
      ...['abc', 'acb', 'bac', 'bca', 'cab', 'cba'].flatMap((order) =>
        [true, false].map((depthMask) => ({ order, depthMask })),
      ),
      { order: 'abc', depthTest: false, premultiplied: true },
      { order: 'cba', premultiplied: true },
      { probe: [0, 0.5], clearColor: [0.2, 0.3, 0.1, 0.4], premultiplied: false },
      ...factors.map((blendSrc, index) => ({
        blendSrc,
        blendDst: factors[(index + 3) % 10],
        separateAlpha: index % 2 === 0,
      })),
    ]
    for (const state of states) {
      await figure.set(state)
      const image = await figure.pixels()
      const [x, y] = image.pixelOf([...figure.params.probe, 0])
      const behind = empty.at(x, y)
      const { color, alpha } = figure.values
      const expected = color.map((value, channel) => Math.min(255, 255 * value + (1 - alpha) * behind[channel]))
      expectClose(image.at(x, y), expected, 2.5, JSON.stringify(state))
    }

    await figure.set({ preset: 'wrong-order' })
    const drawn = (await figure.history()).slice(1).map((record) => record.color)
    expectClose(
      drawn,
      figure.values.history.map((held) => held.slice(0, 3).map((value) => 255 * value)),
      1.5,
    )
    expect(figure.values.matches).toBe(false)
    await figure.drag('Layer A', 100, 0)
    expect(figure.values.matches).toBe(true)
    await figure.press('Probe P', '{ArrowUp>7/}')
    expect(figure.values.alpha).toBeCloseTo(0.8)
  })
})
