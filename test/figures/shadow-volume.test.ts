import fc from 'fast-check'
import { Ray, SphereGeometry, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { castRay, part } from '../../src/assets/models/parts'
import { compute } from '../../src/catalog'
import { model } from '../../src/figures/shadows/shadow-volume/model'

const volume = (params) => compute('shadow-volume', params)
const between = (min, max) => fc.integer({ min: min * 97, max: max * 97 }).map((value) => value / 97)
const posed = {
  method: 'depth-fail',
  floor: true,
  lightPosition: [0.2, 5, 0.1],
  eyePosition: [3, 2, 3],
  probe: [0, 0, 0],
}

describe('shadow-volume', () => {
  test.each([
    ['torus', true],
    ['cylinder', true],
    ['teapot', false],
    ['plane', false],
  ])('with a %s, depth-fail counts other than 0 just where the light is blocked', (name, closed) => {
    const place = (low, high) => fc.tuple(between(-2, 2), between(low, high), between(-2, 2))
    fc.assert(
      fc.property(place(3, 5), place(1, 3), place(0, 0), (lightPosition, eyePosition, probe) => {
        const result = model({ ...posed, lightPosition, eyePosition, probe }, { model: builtInModel(name) })
        expect(result.closed).toBe(closed)
        // On the floor's top: its other sides are shaded by the floor, which casts no volume.
        fc.pre(result.hit?.part === result.parts.at(-1) && result.hit.point.y > -1e-6)
        const toLight = new Vector3(...lightPosition).sub(result.hit.point).normalize()
        expect(result.stencil !== 0).toBe(castRay(result.parts, new Ray(result.hit.point, toLight), 1e-4) !== undefined)
      }),
      { numRuns: 25 },
    )
  })

  test('a cube has 4 silhouette edges from above and 6 from a corner, mirrored or not', () => {
    const cube = (scale) => ({ children: [part(builtInModel('cube').geometry, undefined, { at: [0, 1, 0], scale })] })
    expect(model(posed, cube(0.5))).toMatchObject({ silhouetteEdges: 4, stencil: 1 })
    expect(model(posed, cube([-0.5, 0.5, 0.5]))).toMatchObject({ silhouetteEdges: 4, stencil: 1 })
    expect(model({ ...posed, lightPosition: [3, 4, 2] }, cube(0.5)).silhouetteEdges).toBe(6)
  })

  test('the presets make their point', async () => {
    expect(await volume({})).toMatchObject({ stencil: 1, blocked: true, eyeInside: false })
    expect(await volume({ preset: 'overlap' })).toMatchObject({ stencil: 2 })
    expect(await volume({ preset: 'eye-inside' })).toMatchObject({ stencil: 255, blocked: false, eyeInside: true })
    expect(await volume({ preset: 'depth-fail' })).toMatchObject({ stencil: 1, blocked: true, eyeInside: true })
  })

  test('declines a mesh that is too large to extrude at every move', () => {
    expect(model(posed, { children: [part(new SphereGeometry(1, 400, 300))] })).toMatchObject({
      isTooLarge: true,
      silhouetteEdges: 0,
    })
  })
})
