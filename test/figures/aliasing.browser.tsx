import { describe, expect, test } from 'vitest'
import { Aliasing } from '../../src'
import { mount } from '../support/mount.tsx'

describe('aliasing', () => {
  test('dragging the rate past twice the frequency cures it, and the keys bring it back', async () => {
    const figure = await mount(Aliasing, {}, 500)
    expect(figure.root.textContent).toContain('9 Hz is above 5 Hz, so it reads as 1 Hz.')
    await figure.drag('Sampling rate', 160, 0)
    expect(figure.values).toMatchObject({ aliased: false, aliasFrequency: 9 })
    await figure.press('Signal frequency', '{ArrowRight>6/}')
    expect(figure.values.aliased).toBe(true)
  })

  test('from frame to frame the spoke steps backwards', async () => {
    const figure = await mount(Aliasing, { frame: 0 }, 500)
    const spokeTip = () => {
      const [hubX, , tipX] = figure.root
        .querySelectorAll('.gfx-aside .gfx-svg path')[2]
        .getAttribute('d')
        .match(/[\d.]+/g)
        .map(Number)
      return tipX - hubX
    }
    expect(spokeTip()).toBeCloseTo(0)
    await figure.click('Forward')
    expect(spokeTip()).toBeLessThan(-10)
  })

  test('a box prefilter that averages a wave away is not called a cut-off', async () => {
    const figure = await mount(Aliasing, { frequency: 10, prefilter: 'box' })
    expect(Math.max(...figure.values.samples.map(Math.abs))).toBeLessThan(1e-9)
    expect(figure.root.querySelector('.gfx-headline').textContent).toMatch('Nothing from 5 Hz up gets through')
  })
})
