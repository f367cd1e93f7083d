import fc from 'fast-check'
import { Ray, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { packScene } from '../../src/raytracing/cpu/packing'
import { CORNELL_BOX, FURNACE } from '../../src/raytracing/scene/rooms'
import { surfacesOf } from '../../src/raytracing/scene/surfaces'
import { firstContact } from '../../src/raytracing/cpu/tracer'
import { compute } from '../../src/catalog'
import { parseExpression, spell } from '../../src/figures/global/path-tracer/pathExpression'
import { randomStream } from '../../src/math/sampling'
import { expectClose } from '../support/close.ts'
import { relativeGap } from '../support/radiance.ts'
import { nearestHit } from '../support/nearestHit.ts'

const trace = (params) => compute('path-tracer', { samples: 4096, pixel: [160, 160], ...params })
const floor = { type: 'plane', point: [0, 0, 0], normal: [0, 1, 0], color: [0.5, 0.5, 0.5] }
const onOrigin = { position: [0, 0.5, 1], target: [0, 0, 0], fovy: 1 }

describe('path-tracer', () => {
  test('in a furnace L = Le / (1 − ρ), term by term', async () => {
    const { terms, radiance } = await trace({ scene: FURNACE, sampling: 'cosine', maxBounces: 3, samples: 1 })
    expectClose(
      terms.map(([red]) => red),
      [0.25, 0.125, 0.0625, 0.03125],
    )
    expectClose(radiance[0], 0.25 * (1 + 0.5 + 0.25 + 0.125))
    for (const sampling of ['uniform', 'cosine', 'light'])
      expectClose((await trace({ scene: FURNACE, sampling, maxBounces: 12 })).radiance, [0.5, 0.5, 0.5], 0.02, sampling)
  })

  test.each(['uniform', 'cosine', 'light'])(
    '%s sampling finds a spherical lamp’s ρ Le (r/d)², and a point light',
    async (sampling) => {
      const lamp = { type: 'sphere', center: [0, 2, 0], radius: 1, color: [0, 0, 0], emission: [4, 0, 0] }
      const scene = { objects: [floor, lamp], lights: [{ position: [0, 0.5, 0], color: [0, 1, 0] }], camera: onOrigin }
      const { radiance } = await trace({ scene, sampling, maxBounces: 1 })
      expectClose(radiance, [0.5 * 4 * 0.25, 0.5 / 0.25, 0], 0.01)
    },
  )

  test('the samplers agree on a pixel of the Cornell box', async () => {
    const mean = async (sampling) => {
      const runs = await Promise.all(
        [1, 2, 3, 4, 5, 6].map((seed) => trace({ scene: CORNELL_BOX, pixel: [200, 200], sampling, seed })),
      )
      return [runs.reduce((sum, { radiance }) => sum + radiance[1], 0)]
    }
    const byLight = await mean('light')
    for (const sampling of ['uniform', 'cosine']) expect(relativeGap(await mean(sampling), byLight)).toBeLessThan(0.05)
  })

  test('each method keeps to its own paths', async () => {
    const paths = async (method, pixel) =>
      (await compute('path-tracer', { preset: 'whitted', samples: 256, method, pixel })).pathTypes.map(
        ({ path }) => path,
      )
    const inMirror = [112, 68]
    const onFloor = [132, 20]
    expect(await paths('direct', inMirror)).toEqual([])
    expect(await paths('direct', onFloor)).toEqual(['LDE'])
    expect(await paths('whitted', inMirror)).toEqual(['LDSE'])
    expect(await paths('path', inMirror)).toContain('LDDSE')
  })

  test('filters that part all paths add up to the whole', async () => {
    const red = async (pathFilter) => (await trace({ pathFilter, samples: 512, pixel: [170, 24] })).radiance[0]
    const parts = await Promise.all(['LD*E', 'L(D|S)*SD*E'].map(red))
    expect(Math.min(...parts)).toBeGreaterThan(0.01)
    expectClose(parts[0] + parts[1], await red('L(D|S)*E'))
  })

  test('a path expression matches as a RegExp does', () => {
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom('D', 'S'),
        fc
          .tuple(tie('expression'), fc.constantFrom('', '|'), tie('expression'), fc.constantFrom('', '*', '+', '?'))
          .map(([a, join, b, sign]) => `(${a}${join}${b})${sign}`),
      ),
    }))
    const paths = Array.from({ length: 63 }, (_, index) => spell(index + 1))
    fc.assert(
      fc.property(expression, (middle) => {
        fc.pre(middle.length < 38)
        expect(paths.filter(parseExpression(`L${middle}E`))).toEqual(
          paths.filter((path) => new RegExp(`^L${middle}E$`).test(path)),
        )
      }),
    )
  })

  test('the typed-array tracer meets what three’s ray tests meet', () => {
    const scene = {
      objects: [
        ...CORNELL_BOX.objects,
        { type: 'sphere', center: [0, 1.4, 0], radius: 0.4, thickness: 0.1 },
        {
          type: 'triangle',
          vertices: [
            [0, 0, 0],
            [1, 1, 0],
            [0, 1, 1],
          ],
        },
      ],
    }
    const surfaces = surfacesOf(scene)
    const random = randomStream(3)
    for (let round = 0; round < 2000; round++) {
      const [origin, direction] = [0, 1].map(() =>
        new Vector3(random(), random(), random()).multiplyScalar(2).subScalar(1),
      )
      const ray = new Ray(origin.setY(origin.y + 1), direction.normalize())
      const theirs = nearestHit(surfaces, ray)
      const ours = firstContact(packScene(scene), origin.toArray(), direction.toArray())
      expectClose(ours?.point ?? [], theirs?.point ?? [], 1e-9)
      // A box's base lies in the floor, where either may be met.
      if (ours && ours.point[1] > 1e-6)
        expectClose(ours.normal, theirs.normal.multiplyScalar(ours.isOutside ? 1 : -1), 1e-6)
    }
  })

  test('bad filters and budgets are refused', async () => {
    await expect(trace({ pathFilter: 'L(D|XE' })).rejects.toThrow('matched brackets')
    await expect(trace({ maxBounces: 13 })).rejects.toThrow(/maxBounces is 13.*12/)
    await expect(trace({ samples: 5000 })).rejects.toThrow(/samples is 5000.*4096/)
  })
})
