import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const probe = (params) => compute('ambient-occlusion', { probe: [0, 0, 0], rays: 512, ...params })
const hundredths = (min, max) =>
  fc.integer({ min: Math.round(100 * min), max: Math.round(100 * max) }).map((value) => value / 100)

describe('ambient-occlusion', () => {
  test.each(['uniform', 'cosine'])('a sphere along the normal occludes (r/d)², by %s rays', (sampling) =>
    fc.assert(
      fc.asyncProperty(hundredths(0.1, 0.9), hundredths(1, 5), async (share, d) => {
        const { occlusion, reference, formFactorSum } = await probe({ sampling, spheres: [[0, d, 0, share * d]] })
        expectClose(formFactorSum, share ** 2)
        expectClose([occlusion, reference], [share ** 2, share ** 2], 0.004)
      }),
      { numRuns: 20 },
    ),
  )

  test('a sphere’s form factor matches rays wherever it is, the horizon included', () =>
    fc.assert(
      fc.asyncProperty(hundredths(1.2, 3), hundredths(-1, 1.5), hundredths(0.3, 1.1), async (x, y, radius) => {
        const { reference, formFactorSum } = await probe({ spheres: [[x, y, 0, radius]] })
        expectClose(formFactorSum, reference, 0.003)
      }),
      { numRuns: 40 },
    ))

  test('the side of a ball is half occluded by the floor', async () => {
    const { reference, formFactorSum, normal } = await probe({ spheres: [[0, 2, 0, 1]], probe: [1.1, 2, 0] })
    expectClose([...normal, reference, formFactorSum], [1, 0, 0, 0.5, 0.5], 0.002)
  })

  test('a hidden sphere is counted twice by the sum alone', async () => {
    const { reference, formFactorSum } = await probe({
      spheres: [
        [0, 1, 0, 0.5],
        [0, 4, 0, 1.6],
      ],
    })
    expectClose([reference, formFactorSum], [0.25, 0.25 + 0.16], 0.001)
  })

  test('a falloff ignores what is beyond it, and fades what is within', async () => {
    const at = async (falloff, distance) => (await probe({ spheres: [[0, 2, 0, 0.2]], falloff, distance })).reference
    expectClose([await at('cutoff', 1.7), await at('cutoff', 2.1)], [0, 0.01], 3e-4)
    // The near side lies on average at d − 2r/3.
    expectClose(await at('linear', 4), 0.01 * (1 - (2 - 0.4 / 3) / 4), 2e-4)
  })

  test('bad spheres are refused', () =>
    expect(probe({ spheres: [[0, 1, 0, -1]] })).rejects.toThrow('[x, y, z, radius]'))
})
