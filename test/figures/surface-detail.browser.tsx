import { Plane, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { SurfaceDetail } from '../../src'
import { builtInModel } from '../../src/assets/models/builtInModels'
import { castRay } from '../../src/assets/models/parts'
import { builtInPicture } from '../../src/assets/pictures/builtInPictures'
import { model } from '../../src/figures/textures/surface-detail/model'
import { expectClose, largestGap } from '../support/close.ts'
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

  test('relief mapping that discards has the outline of the displaced mesh', async () => {
    const figure = await mount(
      SurfaceDetail,
      { preset: 'discard', tessellation: 128, display: 'coordinates', panels: false },
      600,
    )
    /** In the patch's frame, since a picture with a cross-section beside it is smaller. */
    async function covered(state) {
      await figure.set(state)
      const image = await figure.pixels()
      const [{ matrix }] = image.passes[0].commands.at(-1).parts
      return Array.from({ length: 900 }, (_, cell) => {
        const place = new Vector3((0.5 + (cell % 30)) / 30, 0.9, -0.01 * Math.floor(cell / 30) + 0.06)
        return image.at(...image.pixelOf(place.applyMatrix4(matrix).toArray()))[2] < 150
      })
    }
    const carved = await covered({})
    const whole = await covered({ silhouette: false })
    const displaced = await covered({ technique: 'displacement' })
    const differing = (one) => one.filter((isCovered, cell) => isCovered !== displaced[cell]).length
    expect(differing(whole)).toBeGreaterThan(200)
    expect(differing(carved)).toBeLessThan(20)
  })

  test('on a model, the GPU shades with the model’s normal, in the frame of that point', async () => {
    const figure = await mount(
      SurfaceDetail,
      { model: 'torus', field: 'domes', display: 'normals', panels: false },
      700,
    )
    for (const technique of ['bump', 'normal', 'relief']) {
      await figure.set({ technique })
      const image = await figure.pixels()
      const { parts } = image.passes[0].commands.at(-1)
      const gaps = image.grid(37).flatMap((pixel) => {
        const hit = castRay(parts, image.rayThrough(...pixel))
        if (!hit) return []
        const assets = { model: builtInModel('torus') }
        const point = hit.point.applyMatrix4(parts[0].matrix.clone().invert()).applyMatrix4(assets.model.fit).toArray()
        const { normal, spot } = model({ ...figure.params, point }, assets)
        const inPicture = new Vector3(...normal).transformDirection(spot.frame).transformDirection(parts[0].matrix)
        return [
          largestGap(
            image.at(...pixel),
            inPicture.toArray().map((value) => 127.5 * (value + 1)),
          ),
        ]
      })
      expect(gaps.length).toBeGreaterThan(20)
      // A few are on the outline or on a dome's rim.
      expect(gaps.filter((gap) => gap > 5).length / gaps.length, technique).toBeLessThan(0.12)
    }
    const { point } = figure.params
    await figure.drag('Probe P', 10, 0)
    expect(figure.params.point[0]).toBeGreaterThan(point[0])
  })

  test('with the baked map, the simple mesh shows the detailed one’s normals', async () => {
    const figure = await mount(SurfaceDetail, { preset: 'baked', display: 'normals', panels: false }, 900)
    async function meanGaps() {
      const image = await figure.pixels()
      const { parts } = image.passes[0].commands.at(-2)
      const [detailed, ...others] = parts.map(({ matrix }) => {
        const centre = new Vector3().setFromMatrixPosition(matrix)
        return Array.from({ length: 400 }, (_, cell) =>
          image.at(
            ...image.pixelOf([centre.x + ((cell % 20) - 9.5) / 20, centre.y + (Math.floor(cell / 20) - 9.5) / 20, 0]),
          ),
        )
      })
      return others.map(
        (colors) => colors.reduce((sum, color, cell) => sum + largestGap(color, detailed[cell]), 0) / 400,
      )
    }
    const [plain, mapped] = await meanGaps()
    expect(plain).toBeGreaterThan(20)
    expect(mapped).toBeLessThan(plain / 3)
    const { point } = figure.params
    await figure.press('Probe P', '{ArrowLeft}')
    expect(figure.params.point[0]).toBeLessThan(point[0])
    await figure.set({ cage: 0 })
    expectClose(await meanGaps(), [plain, plain], 1)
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
