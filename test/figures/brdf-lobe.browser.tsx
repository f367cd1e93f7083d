import { describe, expect, test } from 'vitest'
import { BrdfLobe } from '../../src'
import { toSrgb } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { layoutFaults } from '../support/faults.ts'
import { merlFile } from '../support/merlFile.ts'
import { mount } from '../support/mount.tsx'

describe('brdf-lobe', () => {
  test('L and V follow the pointer and the keys, and a measured ball stands beside the model’s', async () => {
    const figure = await mount(BrdfLobe)
    await figure.drag('Light L', 40, -20)
    expect(figure.params.incidence).toBeLessThan(40)
    const { value } = figure.values
    await figure.press('Eye V', '{ArrowLeft}{ArrowLeft}')
    expect(figure.params.viewAngle).toBeLessThan(28)
    expect(figure.values.value).not.toBe(value)

    await figure.set({ brdf: 'lambert', kd: 0.5, incidence: 0, measured: merlFile(() => [0.25, 0.1, 0.02]) })
    for (const [which, color] of [
      [1, Array(3).fill(0.5 / Math.PI)],
      [2, [0.25, 0.1, 0.02]],
    ]) {
      const ball = await figure.pixels(which)
      expectClose(
        ball.at(ball.width / 2, ball.height / 2),
        toSrgb(color.map((f) => 3 * f)).map((channel) => 255 * channel),
        1.5,
      )
    }
    expect(layoutFaults(figure.root)).toEqual([])
  })
})
