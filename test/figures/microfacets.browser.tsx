import { describe, expect, test } from 'vitest'
import { Microfacets } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const toLinear = (byte) => (byte < 11 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4)

async function lightAtP(figure, params) {
  await figure.set(params)
  const image = await figure.pixels()
  const reach = Math.sin((figure.params.viewAngle * Math.PI) / 180)
  return image.at(...image.pixelOf([0.8 * reach, 0.6 * reach, 0])).map(toLinear)
}

describe('microfacets', () => {
  test.each(['ggx', 'beckmann'])('%s: the pixel at P has the model’s D, G, BRDF and albedo', async (distribution) => {
    const figure = await mount(Microfacets, {
      distribution,
      alpha: 0.6,
      viewAngle: 35,
      halfAngle: 15,
      panels: undefined,
    })
    const { density, masking, specular, albedo } = figure.values
    expectClose((await lightAtP(figure, { term: 'distribution' }))[0], density, 0.015)
    expectClose((await lightAtP(figure, { term: 'masking' }))[0], masking, 0.015)
    expectClose((await lightAtP(figure, { term: 'all', lighting: 'furnace' }))[0], 0.8 * albedo, 0.01)
    const lit = await lightAtP(figure, { lighting: 'lamp' })
    const unlit = await lightAtP(figure, { halfAngle: 50 })
    expectClose(
      lit.map((one, channel) => one - unlit[channel]),
      specular.map((one) => 1.6 * one * Math.cos((65 * Math.PI) / 180)),
      0.012,
    )
  })

  test('close up, as many facets shine as D says', async () => {
    const figure = await mount(Microfacets, {
      zoom: 0.7,
      alpha: 0.4,
      halfAngle: 10,
      material: 'steel',
      panels: undefined,
    })
    const image = await figure.pixels()
    const pixels = image.grid(2)
    const shining = pixels.filter((pixel) => image.at(...pixel)[0] === 255).length / pixels.length
    // The lamp's solid angle is 4 cos θ times that of the normals which see it.
    expectClose(shining, (figure.values.density * 2 * Math.PI * 0.03) / 4, 0.012)
  })

  test('P, the light and the eye move by pointer and by keys', async () => {
    const figure = await mount(Microfacets, { panels: undefined })
    await figure.drag('Probe P', 40, -30)
    const { viewAngle, halfAngle } = figure.params
    expect([viewAngle > 10, viewAngle + halfAngle], 'the light stays').toEqual([true, 18])
    await figure.press('Light', '{ArrowRight>3/}')
    expect(figure.params.halfAngle).toBeGreaterThan(halfAngle)
    await figure.drag('Eye', -40, 20)
    expect(figure.params.viewAngle).toBeGreaterThan(viewAngle + 5)
  })
})
