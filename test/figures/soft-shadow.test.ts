import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const soft = (params) => compute('soft-shadow', params)
const tenths = (min, max) => fc.integer({ min, max }).map((value) => value / 10)
const setUps = fc.record({
  lightSize: tenths(2, 30),
  occluderSize: tenths(2, 30),
  lightDistance: tenths(5, 30),
  receiverDistance: tenths(5, 30),
  shape: fc.constantFrom('disc', 'square'),
  probe: fc.tuple(tenths(-15, 15), tenths(-10, 10)),
})

/** Follows a ray to each of many points of the light. */
function countedVisibility({ lightSize, occluderSize, lightDistance, receiverDistance, shape, probe }) {
  const isIn = (x, z, size) => (shape === 'disc' ? Math.hypot(x, z) : Math.max(Math.abs(x), Math.abs(z))) < size / 2
  const t = receiverDistance / (lightDistance + receiverDistance)
  const steps = Array.from({ length: 200 }, (_, index) => ((index + 0.5) / 200 - 0.5) * lightSize)
  const points = steps.flatMap((x) => steps.filter((z) => isIn(x, z, lightSize)).map((z) => [x, z]))
  const open = points.filter(
    ([x, z]) => !isIn(probe[0] + t * (x - probe[0]), probe[1] + t * (z - probe[1]), occluderSize),
  )
  return open.length / points.length
}

describe('soft-shadow', () => {
  test('gives the widths of similar triangles', async () => {
    const posed = { lightSize: 1, occluderSize: 2, lightDistance: 2, receiverDistance: 1 }
    expect(await soft(posed)).toMatchObject({ umbraWidth: 2.5, penumbraWidth: 0.5, antumbraWidth: 0 })
    expect(await soft({ ...posed, lightSize: 8, probe: [0, 0] })).toMatchObject({
      umbraWidth: 0,
      penumbraWidth: 3,
      antumbraWidth: 1,
      region: 'antumbra',
    })
  })

  test('the light starts and stops changing at the edges of the penumbra', async () => {
    await fc.assert(
      fc.asyncProperty(setUps, async (params) => {
        const { umbraWidth, antumbraWidth, penumbraWidth } = await soft(params)
        const at = async (x) => (await soft({ ...params, probe: [x, 0] })).visibility
        const inner = (umbraWidth + antumbraWidth) / 2
        expectClose([await at(inner), await at(inner + penumbraWidth)], [await at(0), 1], 1e-6)
        expect(await at(inner + 0.01)).toBeGreaterThan(await at(0))
        expect(await at(inner + penumbraWidth - 0.01)).toBeLessThan(1)
      }),
    )
  })

  test('the visible share is that of many rays', async () => {
    await fc.assert(
      fc.asyncProperty(setUps, async (params) =>
        expectClose((await soft(params)).visibility, countedVisibility(params), 0.006),
      ),
      { numRuns: 40 },
    )
  })
})
