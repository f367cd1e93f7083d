import { Plane, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { SurfaceDetail } from '../../src'
import { builtInPicture } from '../../src/assets/pictures/builtInPictures'
import { model } from '../../src/figures/textures/surface-detail/model'
import { largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

/** For each technique, the share of its pixels whose colour is not what `expected` makes of the model's values. */
async function disagreement(figure, expected, tolerance) {
  const image = await figure.pixels()
  const assets = { texture: builtInPicture(figure.params.texture) }
  const techniques = ['color', 'bump', 'normal', 'parallax', 'relief', 'displacement']
  return image.passes[0].commands.at(-1).parts.map(({ matrix }, index) => {
    const wrong = Array.from({ length: 64 }, (_, cell) => [
      0.25 + (cell % 8) * 0.07,
      0.1 + (cell >> 3) * 0.07,
      0,
    ]).filter((place) => {
      const pixel = image.pixelOf(new Vector3(...place).applyMatrix4(matrix).toArray())
      const { x, y } = image
        .rayThrough(...pixel)
        .applyMatrix4(matrix.clone().invert())
        .intersectPlane(new Plane(new Vector3(0, 0, 1)), new Vector3())
      const values = model({ ...figure.params, technique: techniques[index], probe: [x, y] }, assets)
      return (
        largestGap(
          image.at(...pixel),
          expected(values).map((value) => 255 * value),
        ) > tolerance
      )
    })
    return wrong.length / 64
  })
}

describe('surface-detail', () => {
  test('each technique shades the point and the normal that the model finds', async () => {
    const figure = await mount(
      SurfaceDetail,
      { display: 'coordinates', field: 'pyramids', tessellation: 16, depth: 0.12, panels: false },
      1000,
    )
    const coordinates = (values) => [...values.coordinates, 0.3]
    // A pixel on the displaced mesh's own outline mixes two surfaces.
    const expectFew = (shares) =>
      shares.forEach((share, index) => expect(share, `technique ${index}`).toBeLessThan(index === 5 ? 0.08 : 0.02))
    expectFew(await disagreement(figure, coordinates, 1.5))
    await figure.set({ display: 'normals' })
    expectFew(await disagreement(figure, ({ normal }) => normal.map((value) => value / 2 + 0.5), 4))
    await figure.set({ display: 'coordinates', texture: 'bricks', searchSteps: 3, refinements: 1 })
    expectFew(await disagreement(figure, coordinates, 1.5))
  })

  test('the material maps change the shading, and the handles move', async () => {
    const figure = await mount(
      SurfaceDetail,
      {
        preset: 'more-maps',
        glossMap: false,
        opacityMap: false,
        lightMap: false,
        panels: false,
        style: { height: 400 },
      },
      400,
    )
    const brightness = async (state) => {
      await figure.set(state)
      const { data } = await figure.pixels()
      return data.reduce((sum, byte) => sum + byte, 0)
    }
    const plain = await brightness({})
    const glossy = await brightness({ glossMap: true })
    expect(glossy).toBeGreaterThan(plain)
    expect(await brightness({ lightMap: true })).toBeLessThan(glossy)
    await figure.press('Light', '{ArrowLeft}')
    expect(figure.params.lightDirection[0]).toBeLessThan(-0.25)
    await figure.set({ compare: true })
    // The colour patch is one row up, in a picture of three rows.
    await figure.drag('Probe P', 0, -figure.grip('Probe P').parentElement.offsetHeight / 3)
    expect(figure.params.technique).toBe('color')
  })
})
