import { describe, expect, test } from 'vitest'
import { ShadingModes } from '../../src'
import { compute } from '../../src/catalog'
import { TINT } from '../../src/figures/lighting/shading-modes/ModesPass'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('shading-modes', () => {
  test('a Gouraud pixel is the blend of its vertices’ colours, worked by hand', async () => {
    // The lower left quad has corners (−0.9, −0.9), (0, −0.9) and (0, 0), and its normal is +z.
    const params = {
      preset: 't-junction',
      mode: 'gouraud',
      showEdges: false,
      lightPosition: [0, 0, 0.9],
      ka: 0,
      kd: 1,
      ks: 0,
    }
    const image = await (await mount(ShadingModes, params, 500)).pixels()
    const atVertices = [1 / Math.sqrt(3), Math.SQRT1_2, 1]
    const expected = 0.2 * atVertices[0] + 0.3 * atVertices[1] + 0.5 * atVertices[2]
    const probe = [-0.9 * 0.2, -0.9 * 0.5]
    expectClose(
      image.at(...image.pixelOf([...probe, 0])),
      TINT.map((channel) => 255 * channel * expected),
      1.5,
    )
    expectClose((await compute('shading-modes', { ...params, probe })).gouraud, expected, 1e-6)
  })

  test('with the light 60° from N and V, Phong’s highlight has cos 60° and Blinn’s cos 30°', async () => {
    const lightPosition = [0.4 + Math.sqrt(3), -0.5, 1]
    const params = { preset: 't-junction', probe: [0.4, -0.5], lightPosition, ka: 0, kd: 0, ks: 1, shininess: 2 }
    expectClose((await compute('shading-modes', params)).phong, 0.25, 1e-6)
    expectClose((await compute('shading-modes', { ...params, specularModel: 'blinn' })).phong, 0.75, 1e-6)
  })

  test.each(['phong', 'blinn'])('the GPU and the model agree in every mode, with %s', async (specularModel) => {
    const figure = await mount(ShadingModes, { shininess: 6, specularModel }, 500)
    for (const [mode, value] of [
      ['flat', 'flat'],
      ['gouraud', 'gouraud'],
      ['dot-products', 'dotProducts'],
      ['phong', 'phong'],
    ]) {
      await figure.set({ mode })
      const image = await figure.pixels()
      for (const point of [
        [-0.1, 0.45, 0],
        [0.35, -0.1, 0],
      ]) {
        const pixel = image.pixelOf(point)
        const { x, y } = image.rayThrough(...pixel).origin
        const values = await compute('shading-modes', { ...figure.params, probe: [x, y] })
        expectClose(image.at(...pixel)[0], 255 * TINT[0] * values[value], 1.5, mode)
      }
    }
    await figure.drag('Probe P', 20, 0)
    expect(figure.params.probe[0]).toBeGreaterThan(0.2)
    await figure.press('Light', '{ArrowRight}')
    expect(figure.params.lightPosition[0]).toBeGreaterThan(-2.6)
  })

  test('the highlight is lost, the costs are counted, and the crease angle splits vertices', async () => {
    const lost = await compute('shading-modes', { preset: 'lost-highlight' })
    expect(lost.phong - lost.gouraud).toBeGreaterThan(0.5)
    const cylinder = (creaseAngle) =>
      compute('shading-modes', { shape: 'cylinder', tessellation: 12, creaseAngle, elevation: 0, azimuth: 90 })
    const counts = await Promise.all([0, 80, 100].map(cylinder))
    expect(counts.map(({ vertexCount }) => vertexCount)).toEqual([4 * 12 + 2 * 13, 2 * 12 + 2 * 13, 2 * 13])
    expectClose([counts[0].triangleCount, counts[0].fragmentCount], [48, 160 * 135], 1)
  })
})
