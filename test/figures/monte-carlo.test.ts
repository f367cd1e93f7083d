import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { drawSamples, estimateOf } from '../../src/figures/rays/monte-carlo/samplers'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('monte-carlo', params)
const mean = (values) => values.reduce((sum, one) => sum + one) / values.length
const SAMPLERS = ['inverse-cdf', 'rejection', 'stratified', 'mis']

describe('monte-carlo', () => {
  test('3x² has variance 4/5 under p = 1, 1/8 under p = 2x, and none under itself', async () => {
    for (const domain of ['interval', 'hemisphere'])
      for (const [pdfPower, variance] of [4 / 5, 1 / 8, 0].entries())
        expectClose((await at({ power: 2, pdfPower, domain })).variance, variance)
    expectClose((await at({ power: 2, pdfPower: 2 })).estimate, 1)
  })

  test('an infinite variance is null', async () => {
    expect(await at({ power: 2, pdfPower: 5 })).toMatchObject({ variance: null, standardError: null })
    expect((await at({ secondPeak: 0.1, pdfPower: 1 })).variance).toBeNull()
  })

  test('the variances with a second peak and with MIS match integrals done by hand', async () => {
    // f = 1, so the mean square is ∫ 1 / p.
    expectClose((await at({ power: 1, secondPeak: 0.5, pdfPower: 0.9 })).variance, 1 / 0.19 - 1)
    expectClose((await at({ power: 0, pdfPower: 2, sampler: 'mis' })).variance, Math.PI / 3 - 1)
    expectClose((await at({ power: 1, secondPeak: 1, pdfPower: 0.5 })).variance, (8 / 3) * (16 / 15) - 1)
    expectClose((await at({ power: 50, secondPeak: 0.5, pdfPower: 50, sampler: 'mis' })).variance, 0)
  })

  test.each(SAMPLERS)('%s is unbiased, and scatters by its standard error', async (sampler) => {
    const setting = {
      power: 3,
      pdfPower: sampler === 'mis' ? 2 : 1.5,
      secondPeak: sampler === 'mis' ? 0.3 : 0,
      sampler,
    }
    const { standardError } = await at({ ...setting, samples: 8 })
    const estimates = Array.from({ length: 10_000 }, (_, seed) => estimateOf(drawSamples(setting, 8, seed).drawn))
    expectClose(mean(estimates), 1, (4 * standardError) / 100)
    expectClose(Math.sqrt(mean(estimates.map((one) => (one - 1) ** 2))) / standardError, 1, 0.03)
  })

  test('rejection keeps one dart in m + 1, and stratifying a line gives an error of 1 / √(3N³)', async () => {
    expectClose((await at({ sampler: 'rejection', pdfPower: 3, samples: 4096 })).rejectedCount / 4096, 3, 0.2)
    expectClose((await at({ sampler: 'stratified', power: 1, samples: 10 })).standardError, 1 / Math.sqrt(3000))
  })

  test('u = 1/4 under p = 2x is x = 1/2, worth 3/4', async () => {
    const { sample, contribution } = await at({ power: 2, pdfPower: 1, u: 0.25 })
    expectClose([sample, contribution], [0.5, 0.75])
  })
})
