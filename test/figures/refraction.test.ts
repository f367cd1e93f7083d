import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { model } from '../../src/figures/reflection/refraction/model'
import { expectClose } from '../support/close.ts'

const refract = (params) => compute('refraction', { outside: 'vacuum', ...params })
const DEGREE = Math.PI / 180
const angles = fc.integer({ min: 1, max: 890 }).map((tenths) => tenths / 10)
const indices = fc.integer({ min: 105, max: 300 }).map((hundredths) => [1, hundredths / 100])

describe('refraction', () => {
  test('gives the textbook numbers', async () => {
    expectClose((await refract({ inside: 'water' })).criticalAngle, 48.75, 0.005)
    expectClose((await refract({ inside: 'diamond' })).criticalAngle, 24.44, 0.005)
    const headOn = await refract({ incidence: 0 })
    expectClose([headOn.reflectance, headOn.schlick], [0.0426, 0.0426], 5e-5)
    expectClose(headOn.brewsterAngle, 56.66, 0.005)
    expectClose((await refract({ incidence: 56.66 })).rp, 0, 1e-8)
    expectClose((await refract({ indices: [1, 1.5], fromInside: true, incidence: 30 })).refractedAngle, 48.5904, 1e-4)
    expect(await refract({ inside: 'water', fromInside: true, incidence: 48.8 })).toMatchObject({
      refractedAngle: null,
      reflectance: 1,
    })
  })

  test('agrees with Fresnel’s sine and tangent laws, and reflects as much on the way back', async () => {
    await fc.assert(
      fc.asyncProperty(angles, indices, async (incidence, pair) => {
        const { refractedAngle, rs, rp, schlick, deviation } = await refract({ incidence, indices: pair })
        const less = (incidence - refractedAngle) * DEGREE
        const more = (incidence + refractedAngle) * DEGREE
        expectClose([rs, rp], [(Math.sin(less) / Math.sin(more)) ** 2, (Math.tan(less) / Math.tan(more)) ** 2], 1e-7)
        expectClose(deviation, incidence - refractedAngle, 1e-7)
        const back = await refract({ incidence: refractedAngle, indices: pair, fromInside: true })
        expectClose([back.refractedAngle, back.rs, back.rp, back.schlick], [incidence, rs, rp, schlick], 1e-6)
      }),
    )
  })

  test('a slab does not turn the ray, and passes (1 − R) / (1 + R) of it head-on', () => {
    const slab = { shape: 'slab', thickness: 0.5, indices: [1, 1.5], dispersion: 0 }
    expectClose(model({ ...slab, incidence: 50 }).deviation, 0)
    const under = model({ ...slab, incidence: 0 }).beams.filter(({ to }) => to[1] < -1)
    expectClose(
      under.reduce((sum, { power }) => sum + power, 0),
      0.96 / 1.04,
      0.002,
    )
  })

  test('a prism has its minimum deviation on the symmetric path, and spreads glass by about 1.5°', async () => {
    const incidence = Math.asin(1.52 * Math.sin(30 * DEGREE)) / DEGREE
    const { deviation, spread } = await refract({ shape: 'prism', incidence, dispersion: 1 })
    expectClose(deviation, 2 * incidence - 60)
    // Crown glass has about 1.530 at 410 nm and 1.514 at 680 nm.
    expectClose(spread, (2 * (Math.asin(1.53 / 2) - Math.asin(1.514 / 2))) / DEGREE, 0.2)
  })
})
