import { describe, expect, test } from 'vitest'
import { LightingStudio } from '../../src'
import { compute } from '../../src/catalog'
import { blackBody } from '../../src/math/blackBody'
import { toLinear, toSrgb } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const ONE_LIGHT = { model: 'sphere', ambient: 0, fillIntensity: 0, rimIntensity: 0, keyTemperature: 6500 }

describe('lighting-studio', () => {
  test('the image is the sum of its lights in linear colour', async () => {
    const figure = await mount(
      LightingStudio,
      { ambient: 0, keyIntensity: 0.6, rimIntensity: 0.4, haze: 0.03, panels: false },
      360,
    )
    const whole = await figure.pixels()
    const alone = []
    for (const solo of ['key', 'fill', 'rim']) {
      await figure.set({ solo })
      alone.push(await figure.pixels())
    }
    // Edge pixels are averaged after sRGB encoding, so they cannot add up.
    const gaps = whole.grid(7).map((pixel) => {
      const parts = alone.map((image) => toLinear(image.at(...pixel).map((byte) => byte / 255)))
      const sum = toSrgb([0, 1, 2].map((channel) => parts[0][channel] + parts[1][channel] + parts[2][channel]))
      return Math.max(...whole.at(...pixel).map((byte, channel) => Math.abs(byte - 255 * sum[channel])))
    })
    expect(gaps.filter((gap) => gap > 2).length / gaps.length).toBeLessThan(0.02)
  })

  test('a shadow falls where the light is blocked, widens with softness, and obeys its switches', async () => {
    const figure = await mount(
      LightingStudio,
      { ...ONE_LIGHT, keyPosition: [0, 0, 3], keySoftness: 0, panels: false },
      500,
    )
    // From z = 3, a unit sphere's shadow on the wall at z = −3 has a radius of 6/√8.
    const wall = async (...radii) => {
      const image = await figure.pixels()
      return radii.map((radius) => image.at(...image.pixelOf([-radius * Math.cos(0.3), radius * Math.sin(0.3), -3]))[1])
    }
    const edge = 6 / Math.sqrt(8)
    const [inside, outside] = await wall(edge - 0.12, edge + 0.12)
    expect([inside, outside > 40]).toEqual([0, true])
    await figure.set({ keySoftness: 0.5 })
    expect((await wall(edge - 0.12))[0]).toBeGreaterThan(10)
    await figure.set({ keyShadows: false })
    expect((await wall(1.7))[0]).toBeGreaterThan(40)
    await figure.set({ fillIntensity: -1, fillTemperature: 6500, fillPosition: [0, 0, 3] })
    expect((await wall(1.7))[0]).toBeLessThan(5)
    await figure.set({ fillLink: 'subject' })
    expect((await wall(1.7))[0]).toBeGreaterThan(40)
  })

  test('the fill is at half the key, falloff follows the distance, and 6500 K is about white', async () => {
    expect(await compute('lighting-studio')).toMatchObject({ keyToFill: 2, stops: 1 })
    expectClose((await compute('lighting-studio', { fillPosition: [4, 2, 4], fillFalloff: 2 })).keyToFill, 8)
    expectClose(blackBody(6500), [1, 1, 1], 0.05)
    // CIE illuminant A, in linear sRGB.
    expectClose(blackBody(2856), [1.845, 0.826, 0.233], 0.02)
  })

  test('lights are dragged, moved by keys and soloed', async () => {
    const figure = await mount(LightingStudio, { model: 'cube' }, 700)
    await figure.drag('Fill', 0, -20)
    expect(figure.params).toMatchObject({
      selected: 'fill',
      fillPosition: [expect.anything(), expect.toSatisfy((y) => y > 0), expect.anything()],
    })
    await figure.press('Key', '{ArrowDown}')
    expect(figure.params.keyPosition[1]).toBeLessThan(1.7)
    await figure.click('Rim 2.2')
    expect(figure.params.solo).toBe('rim')
  })
})
