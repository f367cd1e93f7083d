import { Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { TextureMapping } from '../../src'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { castRay } from '../../src/assets/models/parts'
import { model } from '../../src/figures/textures/texture-mapping/model'
import { expectClose } from '../support/close.ts'
import { coordinateImage } from '../support/coordinateImage.ts'
import { mount } from '../support/mount.tsx'

describe('texture-mapping', () => {
  test('the GPU reads the texture where the model says, by every mapping', async () => {
    const figure = await mount(
      TextureMapping,
      { texture: await coordinateImage(), lighting: false, model: 'cube', azimuth: 35, turn: 10 },
      400,
    )
    const assets = { model: builtInModel('cube') }
    const twoPart = ['plane', 'cylinder', 'sphere', 'box'].flatMap((mapping, row) =>
      ['centroid', 'object-normal', 'intermediate-normal', 'reflected'].map((objectMapping, column) => ({
        mapping,
        objectMapping,
        space: (row + column) % 2 ? 'world' : 'object',
      })),
    )
    for (const state of [
      { mapping: 'vertex' },
      { mapping: 'planes', shift: 0.2 },
      ...twoPart,
      { mapping: 'sphere', perVertex: true },
      { mapping: 'sphere', objectMapping: 'centroid', perVertex: false, seam: '+z' },
      { mapping: 'cylinder' },
    ]) {
      await figure.set(state)
      const image = await figure.pixels()
      const { object, objectToWorld } = model(figure.params, assets)
      const samples = [
        [-0.6, 0.3, 1],
        [0.3, -0.5, 1],
        [1, 0.4, 0.5],
        [1, -0.3, -0.4],
        [0.4, 1, 0.6],
      ].flatMap((place) => {
        const pixel = image.pixelOf(new Vector3(...place).applyMatrix4(objectToWorld).toArray())
        const probe = castRay([object], image.rayThrough(...pixel))
          .point.applyMatrix4(objectToWorld.clone().invert())
          .toArray()
        const st = model({ ...figure.params, probe }, assets).coordinates
        // Near the texture's border, filtering mixes in the opposite side.
        return st?.every((value) => value > 0.05 && value < 0.95)
          ? [[image.at(...pixel).slice(0, 2), st.map((value) => 255 * value)]]
          : []
      })
      expect(samples.length, JSON.stringify(state)).toBeGreaterThan(0)
      expectClose(
        samples.map(([drawn]) => drawn),
        samples.map(([, expected]) => expected),
        2,
        JSON.stringify(state),
      )
    }
  })

  test('the probe is linked both ways', async () => {
    const figure = await mount(TextureMapping, {}, 400)
    const [s, t] = figure.values.coordinates
    const image = await figure.pixels(1)
    const side = image.width / (image.camera.right - image.camera.left)
    await figure.drag('Probe P in the texture', -40, 20)
    expectClose(figure.values.coordinates, [s - 40 / side, t - 20 / side], 0.005)
    await figure.press('Probe P', '{ArrowRight}')
    expect(figure.values.coordinates[0]).toBeGreaterThan(s - 39 / side)
  })

  test('the caption speaks of a simple surface while the probe moves, but not once there is none', async () => {
    const figure = await mount(TextureMapping)
    const caption = () => figure.root.querySelector('.gfx-caption').textContent
    await figure.drag('Probe P', -20, 0)
    expect(caption()).toMatch('simple surface')
    await figure.set({ mapping: 'vertex' })
    expect(caption()).not.toMatch('surface')
  })
})
