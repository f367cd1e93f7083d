import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { compute } from '../../src/catalog'
import { intermediates } from '../../src/figures/textures/texture-mapping/intermediate'
import { model } from '../../src/figures/textures/texture-mapping/model'
import { params } from '../../src/figures/textures/texture-mapping/params'
import { expectClose } from '../support/close.ts'

const defaults = Object.fromEntries(Object.entries(params).map(([name, spec]) => [name, spec.default]))
const onSphere = (state) => model({ ...defaults, ...state }, { model: builtInModel('sphere') })
const share = fc.integer({ min: 1, max: 99 }).map((value) => value / 100)

describe('texture-mapping', () => {
  test('gives cases worked by hand', async () => {
    const onCube = async (state) =>
      (await compute('texture-mapping', { model: 'cube', probe: [0.4, -0.2, 1], ...state })).coordinates
    const planes = { mapping: 'planes', sPlane: [0.5, 0, 0.25, 0.5], tPlane: [0.25, 0.5, 0, 0.25] }
    expectClose(await onCube(planes), [0.95, 0.25])
    expectClose(await onCube({ ...planes, space: 'world', shift: 1 }), [1.45, 0.5])
    expectClose(await onCube({ ...planes, space: 'object', shift: 1, turn: 50 }), [0.95, 0.25])
    expectClose(await onCube({ mapping: 'vertex' }), [0.7, 0.4])
    expectClose(await onCube({ mapping: 'sphere', objectMapping: 'centroid', probe: [1, 1, 0] }), [0.75, 0.75])
    expect(await onCube({ mapping: 'plane', objectMapping: 'centroid', probe: [0, 0, -1] })).toBe(null)
  })

  test.each(['cylinder', 'sphere'])('with the seam at +z, a %s has x = sin 2πs and z = cos 2πs', async (mapping) => {
    for (const s of [0, 0.1, 0.25, 0.5, 0.8, 0.99]) {
      const point = [Math.sin(2 * Math.PI * s), 0, Math.cos(2 * Math.PI * s)]
      expectClose((await compute('texture-mapping', { mapping, seam: '+z', point })).coordinates, [s, 0.5])
      expectClose(intermediates(1, 1, '+z')[mapping].pointAt([s, 0.5]).toArray(), point)
    }
    expectClose((await compute('texture-mapping', { mapping, seam: '-z', point: [0, 0, 1] })).coordinates, [0.5, 0.5])
  })

  test('does not take the seam “z” for “-z”', () =>
    expect(compute('texture-mapping', { seam: 'z' })).rejects.toThrow('+z'))

  test.each(['plane', 'cylinder', 'sphere', 'box'])('onto a %s and back is the identity', (name) => {
    const surface = intermediates(1.3, 0.7)[name]
    fc.assert(fc.property(share, share, (s, t) => expectClose(surface.coordinatesOf(surface.pointAt([s, t])), [s, t])))
  })

  const twoPart = ['plane', 'cylinder', 'sphere', 'box'].flatMap((mapping) =>
    params.objectMapping.options.map((objectMapping) => ({ mapping, objectMapping })),
  )
  test.each([{ mapping: 'vertex' }, { mapping: 'planes', space: 'world', turn: 20 }, ...twoPart])(
    'forward then inverse is the identity: %o',
    (state) => {
      const across = share.map((value) => 0.6 * value - 0.3)
      fc.assert(
        fc.property(across, across, (x, y) => {
          const probe = [x, y + 0.2, Math.sqrt(1 - x * x - (y + 0.2) ** 2)]
          const { coordinates, point } = onSphere({ ...state, probe })
          // From a little way off, as in a drag: a box holds the same texel six times.
          const found = onSphere({ ...state, probe: [x + 0.1, y + 0.1, probe[2]] }).probeFor(coordinates)
          expectClose(onSphere({ ...state, probe: found }).point, point, 1e-3)
        }),
        { numRuns: 3 },
      )
    },
  )
})
