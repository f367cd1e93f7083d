import { describe, expect, test, vi } from 'vitest'
import { Radiosity } from '../../src'
import { compute } from '../../src/catalog'
import { toSrgb } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { dragBy, mount } from '../support/mount.tsx'

describe('radiosity', () => {
  test('the patch’s pixel is B / π from any side, and turning or probing solves nothing again', async () => {
    const figure = await mount(Radiosity, { patches: 300, shading: 'flat', probe: [0.3, 1.5, -1] }, 700)
    const expectPixel = async () => {
      const image = await figure.pixels()
      expectClose(
        image.at(...image.pixelOf(figure.params.probe)),
        toSrgb(figure.values.radiosity.map((value) => value / Math.PI)).map((value) => 255 * value),
        1,
      )
    }
    await expectPixel()
    const orders = vi.spyOn(Worker.prototype, 'postMessage')
    await dragBy(figure.root.querySelector('[data-main] canvas'), 40, 10)
    await expectPixel()
    const { patch } = figure.values
    await figure.drag('Patch i', -60, 0)
    expect(figure.values.patch).not.toBe(patch)
    await figure.press('Patch i', '{ArrowUp}')
    expectClose(figure.params.probe[2], -1, 1e-3)
    expect(orders).not.toHaveBeenCalled()
    await figure.set({ solver: 'jacobi' })
    expect(orders).toHaveBeenCalled()
  })

  test('the player steps the solver', async () => {
    const figure = await mount(Radiosity, { preset: 'first-bounce', patches: 100 }, 500)
    await figure.click('Forward')
    expect(figure.values.iterations).toBe(2)
    expectClose(figure.values.radiosity, (await compute('radiosity', figure.params)).radiosity)
  })

  test('a long solve shows progress, pauses off screen, and yields to a change', async () => {
    const figure = await mount(Radiosity, { patches: 100 }, 500)
    const orders = vi.spyOn(Worker.prototype, 'postMessage')
    const isBusy = async () => {
      orders.mockClear()
      await new Promise((resolve) => setTimeout(resolve, 400))
      return orders.mock.calls.length > 0
    }
    figure.ref.current.set({ patches: 5000, solver: 'shooting', tolerance: 1e-6 })
    await figure.findByRole('progressbar')
    figure.root.style.marginTop = '5000px'
    await expect.poll(isBusy, { timeout: 30_000 }).toBe(false)
    expect(figure.values.patchCount).toBeLessThanOrEqual(100)
    figure.root.style.marginTop = '0'
    await expect.poll(isBusy, { timeout: 30_000 }).toBe(true)
    await figure.set({ patches: 50, tolerance: 0.1 })
    expect(figure.values.patchCount).toBeLessThanOrEqual(50)
    expect(figure.queryByRole('progressbar')).toBeNull()
    expect(await isBusy()).toBe(false)
  })
})
