import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

describe('perception', () => {
  test('a byte is the exact sRGB value, rounded, even just short of a half', async () => {
    // 255 × (1.055 × 0.0416^(1 / 2.4) − 0.055) = 57.49
    expect((await compute('perception', { albedo: 0.13, shade: 0.32 })).colorB).toEqual([57, 57, 57])
  })

  test('B’s square is a light one: out of the shadow, its kind is far brighter than A', async () => {
    const { colorA, colorB } = await compute('perception', { pixelB: [74, 200] })
    expect(colorB[0] - colorA[0]).toBeGreaterThan(60)
  })

  test('Weber contrast follows from the areas: a 90-pixel square within 120 pixels of surround', async () => {
    const { contrastA, contrastB } = await compute('perception', { illusion: 'contrast' })
    const weber = (ground) => 0.22 / (0.22 * (90 / 120) ** 2 + ground * (1 - (90 / 120) ** 2)) - 1
    expectClose([contrastA, contrastB], [weber(0.012), weber(0.85)], 0.01)
  })

  test('the exercise works out by hand', async () => {
    for (const {
      params: { albedo, shade },
      values,
    } of await posedCases('perception', 4)) {
      expectClose(values.colorB, Array(3).fill(255 * (1.055 * (albedo * shade) ** (1 / 2.4) - 0.055)), 0.55)
      expect(values.equal).toBe(true)
    }
  })
})
