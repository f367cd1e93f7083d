import { describe, expect, test } from 'vitest'
import { CORNELL_BOX, FURNACE, MIRROR_AND_GLASS } from '../../src/raytracing/scene/rooms'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { relativeGap } from '../support/radiance.ts'

const map = (params) => compute('photon-map', { photons: 100_000, ...params })

describe('photon-map', () => {
  test.each([
    ['mirror and glass', MIRROR_AND_GLASS, Math.PI * 24 * 0.25],
    ['diffuse', CORNELL_BOX, Math.PI * 9 * 0.64],
    ['closed', FURNACE, Math.PI * 0.25 * (24 + 4 * Math.PI * 0.09)],
  ])('power is conserved in the %s room', async (_, scene, power) => {
    const { emittedPower, absorbedPower, escapedPower, photonPower } = await map({ scene })
    expectClose([...emittedPower, photonPower * 100_000], Array(4).fill(power))
    expect(
      relativeGap(
        absorbedPower.map((value, channel) => value + escapedPower[channel]),
        emittedPower,
      ),
    ).toBeLessThan(0.01)
    if (scene === FURNACE) expect(escapedPower[0] / power).toBeLessThan(0.002)
  })

  test.each([
    [0, {}],
    [1, {}],
    [1, { gather: 'count', count: 600, radius: 1 }],
  ])('irradiance %d from under a point light is Φ cos θ / (4π r²), with %o', async (x, settings) => {
    const scene = {
      objects: [{ type: 'plane', point: [0, 0, 0], normal: [0, 1, 0] }],
      lights: [{ position: [0, 1.5, 0], color: [1, 0.5, 0.25] }],
      camera: { position: [x, 2, 1], target: [x, 0, 0], fovy: 1 },
    }
    const { irradiance, emittedPower, gathered } = await map({
      scene,
      photons: 600_000,
      radius: 0.2,
      pixel: [160, 160],
      ...settings,
    })
    const distance = Math.hypot(x, 1.5)
    const expected = emittedPower.map((power) => (power * (1.5 / distance)) / (4 * Math.PI * distance ** 2))
    // Three standard deviations of the count.
    expect(relativeGap(irradiance, expected)).toBeLessThan(3 / Math.sqrt(gathered[0].count))
    expect(gathered[0].count).toBeGreaterThanOrEqual(600)
    if (settings.count) expect(gathered[0].count).toBe(600)
  })

  test('the caustic under the glass is the path tracer’s', async () => {
    const pixel = [216, 32]
    const { gathered } = await map({ photons: 600_000, pixel, causticRadius: 0.025 })
    const { radiance } = await compute('path-tracer', {
      scene: MIRROR_AND_GLASS,
      pixel,
      samples: 4096,
      pathFilter: 'LS+DE',
    })
    expect(gathered[0].count).toBeLessThan(gathered[2].count)
    expect(
      relativeGap(
        gathered[1].irradiance.map((value) => (0.75 * value) / Math.PI),
        radiance,
      ),
    ).toBeLessThan(0.12)
  })

  test('a dark scene stores nothing, and too many photons are refused', async () => {
    expect(await map({ scene: { objects: [], lights: [] } })).toMatchObject({
      storedCount: 0,
      irradiance: null,
      photonPower: 0,
    })
    await expect(map({ photons: 1_000_001 })).rejects.toThrow(/photons is 1000001.*1000000/)
  })
})
