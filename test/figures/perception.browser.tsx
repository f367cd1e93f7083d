import { describe, expect, test } from 'vitest'
import { Perception } from '../../src'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

describe('perception', () => {
  test('patches said to be equal are equal on screen, and the bridge between them is flat', async () => {
    const figure = await mount(Perception, {}, 500)
    const pixelOf = (name) => figure.grip(name).ariaValueText.match(/\d+/g).map(Number)
    for (const illusion of ['shadow', 'mach-bands', 'contrast', 'color-constancy', 'contours']) {
      await figure.set({ illusion, bridge: 0 })
      const [a, b] = ['Probe A', 'Probe B'].map(pixelOf)
      const colorsAt = async (pixels) => {
        const image = await figure.pixels()
        return [...new Set(pixels.map((pixel) => image.at(...pixel).join()))]
      }
      expect(await colorsAt([...around(a, 8), ...around(b, 8)]), illusion).toEqual([figure.values.colorA.join()])
      expect(figure.values.equal).toBe(true)
      await figure.set({ bridge: 1 })
      const between = Array.from({ length: 50 }, (_, step) =>
        a.map((value, axis) => value + ((b[axis] - value) * step) / 49),
      )
      expect(await colorsAt(between), illusion).toHaveLength(1)
    }

    await figure.set({ illusion: 'contrast', bridge: 0 })
    await figure.drag('Probe B', 0, 90)
    expect(figure.values.equal).toBe(false)
    expect((await figure.pixels()).at(...figure.params.pixelB)).toEqual(figure.values.colorB)
    await figure.press('Probe A', '{ArrowLeft}')
    expect(figure.params.pixelA[0]).toBeLessThan(150)
  })
})
