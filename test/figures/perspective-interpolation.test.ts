import fc from 'fast-check'
import { describe, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('perspective-interpolation', params)
const hundredths = (min, max) => fc.integer({ min, max }).map((value) => value / 100)

describe('perspective-interpolation', () => {
  test('the screen midpoint between w = 1 and w = 3 has s = 0.25', async () => {
    const { correct, linear, w } = await at({ depths: [1, 3], probe: [0.5, 0.5] })
    expectClose([...correct, linear[0], w], [0.25, 0.5, 0.5, 1.5])
  })

  test('the correct s is the closed form, however the quad is divided', async () => {
    const depth = hundredths(20, 2000)
    const share = hundredths(0, 100)
    await fc.assert(
      fc.asyncProperty(
        depth,
        depth,
        share,
        share,
        fc.integer({ min: 1, max: 9 }),
        async (near, far, a, b, subdivisions) => {
          const { correct } = await at({ depths: [near, far], probe: [a, b], subdivisions })
          expectClose(correct, [(a * near) / (a * near + (1 - a) * far), b], 1e-7)
        },
      ),
    )
  })
})
