import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { mediaOf } from '../../src/figures/global/subsurface-scattering/materials'
import { expectClose } from '../support/close.ts'

const run = (params) => compute('subsurface-scattering', params)
const midpoints = (count) => Array.from({ length: count }, (_, index) => (index + 0.5) / count)

/** Chandrasekhar's exact share of a head-on beam that a half-space returns: 1 − H(1) √(1 − α). */
function halfSpaceAlbedo(alpha) {
  const cosines = midpoints(100)
  const next = (H, mu) =>
    1 / (Math.sqrt(1 - alpha) + cosines.reduce((sum, nu, at) => sum + (alpha * nu * H[at]) / (mu + nu) / 200, 0))
  let H = cosines.map(() => 1)
  for (let round = 0; round < 60; round++) H = cosines.map((mu, at) => (H[at] + next(H, mu)) / 2)
  return 1 - next(H, 1) * Math.sqrt(1 - alpha)
}

describe('subsurface-scattering', () => {
  test('0.370632 of the profile lies within d, and any share is the integral of R', async () => {
    for (const d of [0.2, 1, 7]) expectClose((await run({ scatterDistance: d, radius: d })).enclosed, 0.370632, 1e-6)
    let sum = 0
    for (const share of midpoints(200))
      sum += (await run({ scatterDistance: 0.7, radius: 2 * share })).profile * 2 * Math.PI * 2 * share * 0.01
    expectClose((await run({ scatterDistance: 0.7, radius: 2 })).enclosed, sum, 1e-5)
    expect(await run({ radius: 0 })).toMatchObject({ enclosed: 0, profile: null })
  })

  test.each([0.3, 1, 2.5])(
    'through %s mm, the fates sum to 1 and unscattered walks follow Beer’s law',
    async (thickness) => {
      const values = await run({ thickness, walks: 30_000 })
      expectClose(values.reflected + values.transmitted + values.absorbed, 1)
      // For an albedo of 0.8, the mean free path is 1.05 d.
      expectClose(values.beerTransmittance, Math.exp(-thickness / 1.05))
      expectClose(values.unscattered, Math.exp(-thickness / 1.05), 0.009)
      expect(values.transmitted).toBeGreaterThan(values.unscattered)
    },
  )

  test.each(['wax', 'marble', 'milk', 'skin'])(
    'a block of %s returns the exact share, about as R says',
    async (material) => {
      const params = { material, scatterDistance: 1, thickness: 1000, walks: 12_000 }
      const [{ survival, albedo }] = mediaOf(params)
      expectClose([(await run(params)).reflected, albedo], Array(2).fill(halfSpaceAlbedo(survival)), 0.012)
      for (const radius of [0.5, 1, 3, 6]) {
        const { enclosed, enclosedWalks } = await run({ ...params, radius })
        // R is only a fit, which is worst for milk.
        expectClose(enclosedWalks, enclosed, material === 'skin' ? 0.02 : 0.085)
      }
    },
  )
})
