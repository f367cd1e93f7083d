import { describe, expect, test } from 'vitest'
import { Picking } from '../../src'
import { mount } from '../support/mount.tsx'

describe('picking', () => {
  test('the GPU’s ID buffer names what selection and the ray name', async () => {
    const figure = await mount(Picking, { step: 2 }, 500)
    const named = []
    for (const click of [
      [240, 190],
      [310, 100],
      [48, 200],
      [385, 240],
      [240, 310],
      [20, 20],
    ]) {
      await figure.set({ click })
      const { bySelection, byColor, byRay, idColor } = figure.values
      expect([bySelection, byColor]).toEqual([byRay, byRay])
      expect(figure.root.textContent).toContain(`RGB (${idColor.join(', ')})Read back from the GPU.`)
      named.push(byRay)
    }
    expect(named).toEqual(['model', 'box', 'ring', 'ball', 'table', null])

    const { offsetWidth } = figure.root.querySelector('[data-main] canvas')
    await figure.drag('Click', 0.44 * offsetWidth, 0.34 * offsetWidth)
    expect(figure.values.byRay).toBe('model')
    const [x] = figure.params.click
    await figure.press('Click', '{ArrowRight}')
    expect(figure.params.click[0]).toBeGreaterThan(x)

    // The shown colour is the GPU's, so it goes wrong with the GPU's state.
    await figure.set({ click: [262, 150] })
    await figure.click('Code')
    await figure.click('gl.clearColor(0, 0, 0, 1)')
    await figure.set({ click: [20, 20] })
    expect(figure.root.textContent).not.toContain('RGB (0, 0, 0)')
  })

  test('the forward button makes the next call, which writes the pending record', async () => {
    const figure = await mount(Picking, { preset: 'call-by-call', panels: undefined })
    const shown = (selector) =>
      [...figure.root.querySelectorAll(`.gfx-selection ${selector}`)].map((one) => one.textContent)
    expect([shown('li[aria-current]'), shown('.gfx-names b'), shown('tbody td:last-child')]).toEqual([
      ['draw(model)'],
      ['1', '3'],
      ['1 2'],
    ])
    await figure.click(figure.root.querySelector('.gfx-switch > :last-child').ariaLabel)
    expect([shown('li[aria-current]'), shown('.gfx-names b'), shown('tbody td:last-child')]).toEqual([
      ['glLoadName(4)'],
      ['1', '4'],
      ['1 2', '1 3'],
    ])
  })
})
