import { describe, test } from 'vitest'
import { compute } from '../../src/catalog'
import { density, unhidden } from '../../src/figures/lighting/microfacets/brdf'
import { expectClose } from '../support/close.ts'

const at = (params) => compute('microfacets', params)

/** The integral over the upper hemisphere, by the midpoint rule. */
function overHemisphere(of, rings = 1500, turns = 1) {
  let sum = 0
  for (let ring = 0; ring < rings; ring++) {
    const theta = ((ring + 0.5) * Math.PI) / 2 / rings
    for (let turn = 0; turn < turns; turn++) {
      const phi = ((turn + 0.5) * Math.PI) / turns
      sum += Math.sin(theta) * of([Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta)])
    }
  }
  return (sum * Math.PI ** 2) / rings / turns
}

describe('microfacets', () => {
  test('GGX has its closed forms', async () => {
    expectClose((await at({ distribution: 'ggx', alpha: 0.5, halfAngle: 0 })).density, 1.27324, 1e-6)
    expectClose((await at({ distribution: 'ggx', alpha: 1 })).albedo, 1 - Math.LN2, 1e-5)
  })

  describe.each([
    ['ggx', 0.2],
    ['ggx', 0.9],
    ['beckmann', 0.2],
    ['beckmann', 0.9],
  ])('%s with α = %d', (distribution, alpha) => {
    const roughness = { distribution, alpha }
    const V = [Math.sin(1.2), 0, Math.cos(1.2)]

    test('the facets cover the surface once', () =>
      expectClose(
        overHemisphere(([, , z]) => density(roughness, z) * z),
        1,
        1e-4,
      ))

    test('the facets that can be seen cover it once from the side too', () => {
      const facing = overHemisphere(([x, , z]) => density(roughness, z) * Math.max(0, x * V[0] + z * V[2]), 400, 100)
      expectClose((facing * unhidden(roughness, V[2])) / V[2], 1, 0.004)
    })

    test('the albedo is the integral of the BRDF over the sky', async () => {
      const reflected = (L) => {
        const cosine = (L[2] + V[2]) / Math.hypot(L[0] + V[0], L[1], L[2] + V[2])
        return (density(roughness, cosine) * unhidden(roughness, L[2]) * unhidden(roughness, V[2])) / (4 * V[2])
      }
      expectClose(
        (await at({ ...roughness, viewAngle: (1.2 * 180) / Math.PI })).albedo,
        overHemisphere(reflected, 300, 200),
        0.002,
      )
    })
  })

  test('the BRDF is the same with the light and the eye swapped', async () =>
    expectClose(
      (await at({ viewAngle: 20, halfAngle: 25 })).specular,
      (await at({ viewAngle: 70, halfAngle: -25 })).specular,
    ))
})
