import fc from 'fast-check'
import { Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'

const shadow = (params) => compute('planar-shadow', { model: 'cube', ...params })
const numbers = (count) => fc.tuple(...Array(count).fill(fc.integer({ min: -9, max: 9 })))

describe('planar-shadow', () => {
  test('projected points lie on the plane and on the light’s line', async () => {
    const lightTypes = fc.constantFrom('point', 'directional')
    await fc.assert(
      fc.asyncProperty(
        numbers(4),
        numbers(3),
        numbers(3),
        lightTypes,
        async (plane, lightPosition, probe, lightType) => {
          fc.pre(plane.slice(0, 3).some(Boolean))
          const { shadowPoint } = await shadow({ plane, lightPosition, probe, lightType })
          fc.pre(shadowPoint !== null)
          const [point, from, along] = [shadowPoint, probe, lightPosition].map((one) => new Vector3(...one))
          if (lightType === 'point') along.sub(from)
          expectClose(point.dot(new Vector3(...plane)) + plane[3], 0, 1e-8)
          expectClose(point.sub(from).cross(along).length(), 0, 1e-8)
        },
      ),
    )
  })

  test('halfway to the floor, a point lands twice as far from the light', async () => {
    const posed = { lightPosition: [-1, 3, 1], probe: [0.5, 1.5, 0.5] }
    expect(await shadow(posed)).toMatchObject({ shadowPoint: [2, 0, 0], outcome: 'shadow' })
    expect((await shadow({ ...posed, plane: [0, -1, 0, 0] })).projected).toEqual([3, 0, 0, 1.5])
  })

  test('names the false and the missing shadows', async () => {
    const outcomeAt = async (y, more) => (await shadow({ lightPosition: [0, 3, 0], probe: [1, y, 0], ...more })).outcome
    expect(await outcomeAt(4)).toBe('behind-light')
    expect(await outcomeAt(3)).toBe('parallel')
    expect(await outcomeAt(-1)).toBe('beyond-plane')
    expect(await outcomeAt(1, { plane: [0, 1, 0, -3] })).toBe('light-in-plane')
  })
})
