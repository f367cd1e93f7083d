import { describe, expect, test } from 'vitest'
import { Integrators } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return [x + width / 2, y + height / 2]
}

describe('integrators', () => {
  test('the state is drawn as far from the middle as its energy says', async () => {
    const figure = await mount(Integrators, { start: 0, panels: undefined })
    const origin = centreOf(figure.grip('Start'))
    await figure.set({ start: 1 })
    const radiusOf = (element) => Math.hypot(...centreOf(element).map((one, axis) => one - origin[axis]))
    const computed = figure.root.querySelector('.gfx-mark[data-tone="probe"]')
    expectClose((radiusOf(computed) / radiusOf(figure.grip('Start'))) ** 2, 1.01 ** 100, 0.02)
  })

  test('a damped chain is drawn where its springs’ loads put it', async () => {
    const figure = await mount(Integrators, {
      system: 'chain',
      method: 'implicit-euler',
      damping: 0.3,
      stepSize: 1,
      stepCount: 300,
      panels: undefined,
    })
    const image = await figure.pixels()
    // The spring over n of the 12 masses stretches by their weight.
    const end = 11 + (0.25 * 66) / 12
    const isBead = (depth) => image.at(...image.pixelOf([0, -depth, 0]))[0] < 150
    expect([isBead(end), isBead(end + 0.6)]).toEqual([true, false])
  })

  test('the start moves by pointer and by keys', async () => {
    const figure = await mount(Integrators, { panels: undefined })
    await figure.drag('Start', -40, 0)
    expect(figure.params.start).toBeLessThan(0.7)
    await figure.set({ preset: 'chain' })
    await figure.press('Start', '{ArrowDown>4/}')
    expect(figure.params.release).toBeLessThan(70)
  })
})
