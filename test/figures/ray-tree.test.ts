import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { definition } from '../../src/figures/rays/ray-tree/definition'
import { expectClose } from '../support/close.ts'

/** With cells of 160, this pixel's ray is in the middle row and a quarter of the half width to the right. */
const trace = (scene, more) =>
  compute('ray-tree', {
    cellSize: 160,
    pixel: [330, 240],
    threshold: 0,
    scene: { lights: [], ambient: [0, 0, 0], background: [1, 1, 1], ...scene },
    ...more,
  })
const straightOn = { position: [0, 0, 5], target: [0, 0, 0], fovy: 1 }
const sine = ({ direction }) => Math.hypot(direction[0], direction[1])

describe('ray-tree', () => {
  test('between two mirrors the colour is a geometric series', async () => {
    const mirror = (z) => ({ type: 'plane', point: [0, 0, z], normal: [0, 0, 1], kr: 0.5, emission: [0.25, 0, 0] })
    const scene = { camera: straightOn, objects: [mirror(0), mirror(6)] }
    for (const maxDepth of [0, 1, 8]) {
      const { color, rayCount } = await trace(scene, { maxDepth })
      expectClose(color[0], 0.5 * (1 - 0.5 ** (maxDepth + 1)))
      expect(rayCount).toBe(maxDepth + 1)
    }
    expect((await trace(scene, { maxDepth: 8, threshold: 0.2 })).rayCount).toBe(3)
  })

  test('the exercise’s mirrors, by hand', async () => {
    const posed = definition.exercises.mirrors.pose((options) => options[2])
    const { color, rayCount } = await compute('ray-tree', posed)
    expect([posed.maxDepth, posed.threshold, rayCount]).toEqual([4, 0.1, 4])
    expectClose(color, Array(3).fill(0.4 * 1.875))
  })

  test('a slab bends by Snell’s law and lets the ray go on parallel', async () => {
    const slab = { type: 'box', center: [0, 0, 0], size: [20, 20, 1], kt: 0.8, ior: 1.5 }
    const { tree, color } = await trace({ camera: { ...straightOn, position: [3, 0, 3] }, objects: [slab] })
    expectClose(sine(tree) / sine(tree.transmitted), 1.5)
    expectClose(tree.transmitted.transmitted.direction, tree.direction)
    expectClose(color, [0.64, 0.64, 0.64])
  })

  test('past the critical angle the reflection takes all', async () => {
    const { tree } = await compute('ray-tree', { preset: 'total-internal-reflection' })
    const { hit, direction, kr, transmitted } = tree.transmitted
    const cosine = -direction.reduce((sum, value, axis) => sum + value * hit.normal[axis], 0)
    expect(Math.sqrt(1 - cosine ** 2)).toBeGreaterThan(1 / 1.5)
    expect([hit.totalInternalReflection, transmitted]).toEqual([true, null])
    expectClose(kr, 0.98)
  })

  test('a shadow through glass is scaled by kt at each surface', async () => {
    const wall = { type: 'plane', point: [0, 0, 0], normal: [0, 0, 1], color: [1, 1, 1] }
    const scene = {
      camera: straightOn,
      lights: [{ position: [0, 300, 400] }],
      objects: [wall, { type: 'sphere', center: [0, 3, 4], radius: 1, kt: 0.5 }],
    }
    expectClose((await trace(scene)).color[0], 0.8 * 0.25, 1e-4)
    expect((await trace(scene, { glassShadows: 'opaque' })).color[0]).toBe(0)
  })

  test('a faulty scene is refused, saying where', async () => {
    const withSphere = (sphere) => trace({ objects: [{ type: 'sphere', center: [0, 0, 0], ...sphere }] })
    await expect(withSphere({ raduis: 1 })).rejects.toThrow('objects.0.raduis is not known. Did you mean “radius”?')
    await expect(withSphere({ radius: -1 })).rejects.toThrow('objects.0.radius is -1')
    await expect(withSphere({})).rejects.toThrow('objects.0.radius is missing')
  })

  test('an object is hidden from each kind of ray, and from that kind alone', async () => {
    // Along the line of sight: a red lamp behind the eye, a pane that the eye sees, and a green lamp beyond it.
    const sheet = (z, more) => ({ type: 'plane', point: [0, 0, z], normal: [0, 0, 1], kd: 0, ...more })
    const objects = [
      sheet(6, { emission: [1, 0, 0] }),
      sheet(0, { kr: 0.5, kt: 0.25 }),
      sheet(-1, { emission: [0, 1, 0] }),
    ]
    const scene = { objects, camera: straightOn, background: [0, 0, 1] }
    const colorWith = async (hiddenObject, hiddenFrom) => (await trace(scene, { hiddenObject, hiddenFrom })).color
    expectClose(await colorWith(0, 'camera'), [0.5, 0.25, 0])
    expectClose(await colorWith(0, 'reflected'), [0, 0.25, 0.5])
    expectClose(await colorWith(2, 'reflected'), [0.5, 0.25, 0])
    expectClose(await colorWith(2, 'refracted'), [0.5, 0, 0.25])
    expectClose(await colorWith(1, 'camera'), [0, 1, 0])
    expect((await trace(scene, { hiddenObject: 1, hiddenFrom: 'camera' })).tree.hit.object).toBe(2)

    const shaded = (hiddenFrom) =>
      trace({
        camera: straightOn,
        lights: [{ position: [0, 0, 9] }],
        objects: [sheet(0, { kd: 1, color: 0.5 }), sheet(6, { hiddenFrom })],
      })
    expectClose((await shaded(['camera', 'reflected'])).color, [0, 0, 0])
    expectClose((await shaded('shadow')).color, [0.5, 0.5, 0.5], 1e-5)
    await expect(shaded(['shadows'])).rejects.toThrow(/objects.1.hiddenFrom.*Did you mean “shadow”/)
    await expect(colorWith(3, 'shadow')).rejects.toThrow('no object with that index')
  })
})
