import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { model, sinc } from '../../src/figures/rays/aliasing/model'
import { expectClose } from '../support/close.ts'

const BASE = { signal: 'sine', prefilter: 'none', reconstruction: 'ideal', phase: 20, spokes: 1, frame: 0 }

/** The strongest frequency in one second of samples, by a plain Fourier transform. */
function strongest(samples, rate) {
  const strengths = Array.from({ length: Math.floor(rate / 2) + 1 }, (_, bin) =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((wave) =>
        samples.slice(0, rate).reduce((sum, value, index) => sum + value * wave((2 * Math.PI * bin * index) / rate), 0),
      ),
    ),
  )
  return strengths.indexOf(Math.max(...strengths))
}

describe('aliasing', () => {
  test('a wheel whose spokes the prefilter takes out does not seem to turn', async () => {
    const seen = async (params) => (await compute('aliasing', { preset: 'wagon-wheel', ...params })).apparentTurns
    expect(await seen({})).toBe(-1)
    expect(await seen({ prefilter: 'ideal' })).toBe(0)
    expect(await seen({ prefilter: 'ideal', frequency: 8 })).toBe(2)
  })

  test('9 Hz sampled at 10 Hz reads as 1 Hz, and the wheel turns backwards', async () => {
    const values = await compute('aliasing', { frequency: 9, sampleRate: 10 })
    expect(values).toMatchObject({ aliasFrequency: 1, nyquistFrequency: 5, aliased: true, apparentTurns: -1 })
    expectClose(values.samples, (await compute('aliasing', { frequency: 1, sampleRate: 10 })).samples)
  })

  test('the alias is the peak of the samples’ own spectrum', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 200 }), fc.integer({ min: 4, max: 60 }), (frequency, sampleRate) => {
        const { samples, aliasFrequency } = model({ ...BASE, frequency, sampleRate })
        expect(aliasFrequency).toBe(strongest(samples, sampleRate))
      }),
    )
  })

  test.each([
    [{ frequency: 9, sampleRate: 10 }],
    [{ frequency: 5, sampleRate: 10, phase: 60 }],
    [{ frequency: 2.2, sampleRate: 16, signal: 'square' }],
  ])('ideal reconstruction is the sum of sincs: %o', (params) => {
    const { reconstruct } = model({ ...BASE, ...params })
    const signal = model({ ...BASE, ...params, reconstruction: 'nearest' }).reconstruct
    for (const time of [0.13, 0.47]) {
      let sum = 0
      for (let index = -20_000; index <= 20_000; index++)
        sum += signal(index / params.sampleRate) * sinc(time * params.sampleRate - index)
      expectClose(reconstruct(time), sum, 2e-3)
    }
  })

  test('a box prefilter averages over one interval, and an ideal one removes the alias', () => {
    const params = { ...BASE, frequency: 9, sampleRate: 10, phase: 0 }
    const mean = Array.from({ length: 1000 }, (_, index) =>
      Math.cos(2 * Math.PI * 9 * (0.15 + (index + 0.5) / 10_000)),
    ).reduce((sum, value) => sum + value / 1000, 0)
    expectClose(model({ ...params, prefilter: 'box' }).samples[2], mean, 1e-5)
    const { samples, aliased } = model({ ...params, prefilter: 'ideal' })
    expect([samples.some(Boolean), aliased]).toEqual([false, false])
  })
})
