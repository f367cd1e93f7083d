import { Plane, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { SoftShadow } from '../../src'
import { model } from '../../src/figures/shadows/soft-shadow/model'
import { toLinear } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

/** Along a line across the shadow: the visible share that the GPU shaded with, and the model's values there. */
async function acrossFloor(figure) {
  const image = await figure.pixels()
  const red = (pixel) => toLinear(image.at(...pixel).map((byte) => byte / 255))[0]
  const full = red(image.pixelOf([2.5, 0, 2]))
  return Array.from({ length: 60 }, (_, index) => {
    const pixel = image.pixelOf([index / 30, 0, 0.3])
    const { x, z } = image.rayThrough(...pixel).intersectPlane(new Plane(new Vector3(0, 1, 0)), new Vector3())
    return { drawn: (red(pixel) / full - 0.06) / 0.94, ...model({ ...figure.params, probe: [x, z] }) }
  })
}

describe('soft-shadow', () => {
  test('the floor’s brightness is the visible share of the light, by each method', async () => {
    const figure = await mount(SoftShadow, {}, 480)
    const expectDrawn = async (state, name, tolerance) => {
      await figure.set(state)
      const samples = await acrossFloor(figure)
      expect(samples.filter(({ region }) => region === 'penumbra').length).toBeGreaterThan(15)
      expectClose(
        samples.map(({ drawn }) => drawn),
        samples.map((sample) => sample[name]),
        tolerance,
        JSON.stringify(state),
      )
    }
    await expectDrawn({}, 'visibility', 0.015)
    await expectDrawn({ preset: 'no-umbra', shape: 'square' }, 'visibility', 0.015)
    await expectDrawn({ preset: 'banding' }, 'estimate', 0.015)
    await expectDrawn({ preset: 'basics', method: 'jittered', samples: 16 }, 'visibility', 0.04)

    await figure.set({ preset: 'basics' })
    const { penumbraWidth } = figure.values
    await figure.drag('Light', 30, 0)
    expect(figure.values.penumbraWidth).toBeGreaterThan(penumbraWidth + 0.3)
    await figure.press('Occluder', '{ArrowDown}')
    expect(figure.params.receiverDistance).toBeLessThan(1.6)
    expectClose(figure.params.receiverDistance + figure.params.lightDistance, 3.6, 0.03)
  })

  test('the penumbra is never said to see all of the light, or none', async () => {
    const figure = await mount(SoftShadow, { probe: [0.685, 0] }, 400)
    expect(figure.root.querySelector('.gfx-headline').textContent).toBe('P sees 1% of the light: penumbra.')
    await figure.set({ probe: [1.475, 0] })
    expect(figure.root.querySelector('.gfx-headline').textContent).toBe('P sees 99% of the light: penumbra.')
  })
})
