import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { noise } from '../../src/figures/textures/solid-texture/noise'
import { expectClose } from '../support/close.ts'

const whole = fc.integer({ min: -50, max: 50 })

describe('solid-texture', () => {
  test('gives cases worked by hand', async () => {
    const valueOf = async (params) => (await compute('solid-texture', { cut: 2, ...params })).value
    expectClose(await valueOf({ amount: 0, frequency: 3.4, probe: [0.3, 1, 0.4] }), 0.7)
    expectClose(await valueOf({ pattern: 'stripes', frequency: 1 / 6, probe: [0.5, 0, 0] }), 0.75)
    expectClose(await valueOf({ pattern: 'ramp', cut: 0.5, cutNormal: [0, 3, 0], probe: [0, 0.9, 0] }), 0.75)
  })

  test('noise is 0 on the lattice, and smooth across the cells’ faces', () => {
    fc.assert(
      fc.property(whole, whole, whole, (x, y, z) => {
        expectClose(noise([x, y, z], 7), 0)
        const [before, at, after] = [-1e-4, 0, 1e-4].map((offset) => noise([x + offset, y + 0.3, z + 0.6], 7))
        expectClose(after - at, at - before, 1e-9)
        expect(after).not.toBe(before)
      }),
    )
  })
})
