import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const blend = (params) => compute('alpha-blending', params)
const share = fc.integer({ min: 0, max: 20 }).map((value) => value / 20)
const color = fc.tuple(share, share, share, share)

describe('alpha-blending', () => {
  test('red at 0.8 over blue at 0.5 is (0.8, 0, 0.1) with alpha 0.9', async () => {
    const posed = {
      layers: [
        [1, 0, 0, 0.8],
        [0, 0, 1, 0.5],
        [1, 1, 1, 1],
      ],
      probe: [0, 0.5],
    }
    const { color, alpha } = await blend(posed)
    expectClose([...color, alpha], [0.8, 0, 0.1, 0.9])
    expectClose((await blend({ ...posed, separateAlpha: false })).alpha, 0.8 * 0.8 + 0.2 * 0.25)
    expectClose((await blend({ ...posed, order: 'abc' })).color, [0.8, 0, 0])
    expectClose((await blend({ ...posed, order: 'abc', depthMask: false })).color, [0.4, 0, 0.5])
  })

  test('over from the back and under from the front both give the closed form', async () => {
    await fc.assert(
      fc.asyncProperty(fc.tuple(color, color, color), async (layers) => {
        const [a, b, c] = layers
        const expected = [0, 1, 2].map((at) => a[3] * a[at] + (1 - a[3]) * (b[3] * b[at] + (1 - b[3]) * c[3] * c[at]))
        for (const preset of ['basics', 'front-to-back']) {
          const { color, alpha, matches } = await blend({ preset, layers })
          expectClose([...color, alpha], [...expected, 1 - (1 - a[3]) * (1 - b[3]) * (1 - c[3])])
          expect(matches).toBe(true)
        }
      }),
    )
  })
})
