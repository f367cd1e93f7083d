import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { merlFile } from '../support/merlFile.ts'

const brdf = (params) => compute('brdf-lobe', params)
const incidence = fc.integer({ min: 0, max: 85 })

describe('brdf-lobe', () => {
  test('Lambert’s albedo integrates to ρ at any incidence, wherever the π goes', () =>
    fc.assert(
      fc.asyncProperty(incidence, fc.constantFrom('brdf', 'light'), async (angle, piIn) => {
        const { albedo, value } = await brdf({ brdf: 'lambert', kd: 0.7, incidence: angle, piIn })
        expectClose([albedo, value], [0.7, piIn === 'brdf' ? 0.7 / Math.PI : 0.7], 1e-3)
      }),
      { numRuns: 12 },
    ))

  test('the plain form is kd + ks cosⁿα with no π, wherever the π is said to go', async () => {
    const plain = { normalization: 'plain', kd: 0.25, ks: 0.5, shininess: 2, incidence: 30 }
    for (const piIn of ['brdf', 'light']) {
      expectClose((await brdf({ ...plain, piIn, viewAngle: 30 })).value, 0.75)
      expectClose((await brdf({ ...plain, piIn, viewAngle: -30 })).value, 0.25 + 0.5 / 4)
      expectClose((await brdf({ ...plain, piIn, viewAngle: -30, brdf: 'blinn' })).value, 0.25 + 0.5 * 0.75)
    }
    expectClose((await brdf({ ...plain, incidence: 0 })).albedo, 0.25 * Math.PI + (0.5 * 2 * Math.PI) / 4, 2e-3)
  })

  test('head-on, a normalised lobe reflects ks, and unnormalised Phong 2π/(n + 2), which can exceed 1', async () => {
    for (const shininess of [1, 20, 2000]) {
      const lobe = { kd: 0, ks: 1, incidence: 0, shininess }
      for (const name of ['phong', 'blinn'])
        expectClose((await brdf({ ...lobe, brdf: name })).albedo, 1, 2e-3, `${name} ${shininess}`)
      expectClose((await brdf({ ...lobe, normalization: 'none' })).albedo, (2 * Math.PI) / (shininess + 2), 2e-3)
    }
    expect((await brdf({ preset: 'too-much-energy' })).albedo).toBeGreaterThan(1.1)
  })

  test('in the mirror direction, Cook-Torrance and Ward take their closed forms; only the classic form is not reciprocal', async () => {
    const mirror = { kd: 0, ks: 1, incidence: 60, viewAngle: 60, roughness: 0.5, roughnessY: 0.2 }
    expectClose((await brdf({ ...mirror, brdf: 'cook-torrance', f0: 0.2 })).value, (0.2 + 0.8 / 32) / (Math.PI * 0.25))
    expectClose((await brdf({ ...mirror, brdf: 'ward' })).value, 1 / (4 * Math.PI * 0.1 * 0.5))
    for (const name of ['phong', 'blinn', 'cook-torrance', 'ward'])
      expect((await brdf({ brdf: name })).reciprocal).toBe(true)
    expect((await brdf({ normalization: 'classic' })).reciprocal).toBe(false)
  })

  test('a MERL file reads back, by its half and difference angles', async () => {
    const measured = merlFile((half, difference, phi) => [half, difference, Math.abs(Math.cos(phi)) * 0.1])
    // 45° in and 15° out put H 15° from the normal and 30° from each, all in one plane.
    const { measuredValue } = await brdf({ measured, incidence: 45, viewAngle: 15 })
    expectClose(measuredValue, [Math.PI / 12, Math.PI / 6, 0.1], 0.01)
    expectClose((await brdf({ measured: merlFile(() => Array(3).fill(0.4 / Math.PI)) })).measuredAlbedo, 0.4, 1e-3)

    await expect(brdf({ measured: new File([measured.slice(0, 5000)], 'gold.binary') })).rejects.toThrow(
      /gold\.binary: the file is cut off.*5000 found/,
    )
    await expect(brdf({ measured: new File([Int32Array.of(1, 2, 3, 4)], 'a.binary') })).rejects.toThrow(
      'not a MERL BRDF: its header says 1 × 2 × 3',
    )
  })
})
