import fc from 'fast-check'
import { Color } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const convert = (params) => compute('color-models', params)
const channel = fc.nat(20).map((value) => value / 20)
const colors = fc.tuple(channel, channel, channel)

describe('color-models', () => {
  test('luma has its three weights, and the hue is three’s', () =>
    fc.assert(
      fc.asyncProperty(colors, async (color) => {
        const { luma, hsv } = await convert({ color })
        expectClose(luma, 0.299 * color[0] + 0.587 * color[1] + 0.114 * color[2])
        expectClose(hsv[0], 360 * new Color(...color).getHSL({}).h)
      }),
    ))

  test('every model leads back to the same colour', () =>
    fc.assert(
      fc.asyncProperty(colors, async (color) => {
        const { hsv, cmyk, cmy, yuv } = await convert({ color })
        for (const given of [{ hsv }, { cmyk }, { cmyk: [...cmy, 0] }, { yuv }])
          expectClose((await convert(given)).rgb, color)
      }),
    ))

  test('known colours, and those that do not exist', async () => {
    expectClose((await convert({ color: [1, 0, 0] })).yuv, [0.299, -0.147, 0.615], 5e-4)
    expect(await convert({ color: [0, 0, 0] })).toMatchObject({ cmyk: [0, 0, 0, 1], hsv: [0, 0, 0] })
    expect(await convert({ yuv: [0.9, 0.4, 0] })).toMatchObject({ inGamut: false })
    await expect(convert({ hsv: [30, 50, 80] })).rejects.toThrow('saturation and value must be from 0 to 1')
  })

  test('the exercise works out by hand', async () => {
    for (const {
      params: { color },
      values,
    } of await posedCases('color-models')) {
      const most = Math.max(...color)
      expectClose(values.cmyk, [...color.map((value) => 1 - value / most), 1 - most])
      expectClose([values.hsv[0] % 60, values.hsv[1]], [30, 1 - Math.min(...color) / most])
    }
  })
})
