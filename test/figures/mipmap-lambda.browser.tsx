import { describe, expect, test } from 'vitest'
import { MipmapLambda } from '../../src'
import { compute } from '../../src/catalog'
import { LEVEL_COLORS } from '../../src/figures/textures/mipmap-lambda/textures'
import { fromHex, toLinear } from '../../src/math/color'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const COLORS = LEVEL_COLORS.map((hex) => fromHex(hex).map((channel) => channel * 255))

/** The fractional level whose blend of level colours is nearest to a pixel. */
function levelOf(rgb) {
  const fits = COLORS.slice(1).map((to, level) => {
    const [span, offset] = [to, rgb].map((color) => color.map((value, channel) => value - COLORS[level][channel]))
    const along = span.reduce((sum, value, channel) => sum + value * offset[channel], 0) / Math.hypot(...span) ** 2
    const share = Math.min(1, Math.max(0, along))
    return { level: level + share, miss: Math.hypot(...offset.map((value, channel) => value - share * span[channel])) }
  })
  return fits.sort((a, b) => a.miss - b.miss)[0].level
}

const probed = (image, [x, y]) => image.at(image.width / 2 + (x * image.height) / 2, ((y + 1) * image.height) / 2)

describe('mipmap-lambda', () => {
  test('the GPU reads the levels that the figure names', async () => {
    const figure = await mount(MipmapLambda, { display: 'levels', resolution: 90 })
    for (const minFilter of [
      'LINEAR_MIPMAP_LINEAR',
      'NEAREST_MIPMAP_LINEAR',
      'LINEAR_MIPMAP_NEAREST',
      'NEAREST_MIPMAP_NEAREST',
      'LINEAR',
      'NEAREST',
    ]) {
      for (const [derivatives, lodBias] of [
        [[3, 4, -4, 3], 0],
        [[1.6, 0, 0, 1.6], 0],
        [[0.5, 0, 0, 2], 1.3],
        [[900, 0, 0, 1], 0],
      ]) {
        await figure.set({ minFilter, derivatives, lodBias })
        const { levels, blend } = figure.values
        expectClose(levelOf(probed(await figure.pixels(), figure.params.probe)), levels[0] + blend, 0.03, minFilter)
      }
    }
  })

  test('λ on the tilted plane is the GPU’s', async () => {
    const figure = await mount(MipmapLambda, { display: 'levels', resolution: 720 })
    const image = await figure.pixels()
    for (const probe of [
      [0.42, -0.21],
      [-0.7, -0.1],
      [0.1, 0.05],
      [0.9, 0.2],
      [-0.3, 0.3],
    ]) {
      expectClose(
        levelOf(probed(image, probe)),
        (await compute('mipmap-lambda', { resolution: 720, probe })).lambda,
        0.03,
      )
    }
  })

  test('the false colour is that of λ', async () => {
    // At the top of a 2-texel pyramid the texture is one grey, so only the false colour's hue is left.
    const figure = await mount(MipmapLambda, { derivatives: [3, 4, -4, 3], textureSize: 2 })
    const color = probed(await figure.pixels(), [0, 0])
    const expected = COLORS[2].map((value, channel) => value + (Math.log2(5) - 2) * (COLORS[3][channel] - value))
    expectClose(
      color.map((value) => value / color[1]),
      expected.map((value) => value / expected[1]),
      0.015,
    )
  })

  test('in the distance, mipmaps give the mean where the other half aliases', async () => {
    const image = await (await mount(MipmapLambda, { preset: 'aliasing' })).pixels()
    const spread = (from) => {
      const row = Array.from({ length: 100 }, (_, x) => toLinear(image.at(from + x, 270).map((byte) => byte / 255))[0])
      return Math.max(...row) - Math.min(...row)
    }
    expect(spread(20)).toBeGreaterThan(0.7)
    expect(spread(image.width - 120)).toBeLessThan(0.03)
  })

  test('the swatches of the comparison are the pixel’s colour under each method', async () => {
    const probe = [-0.403, 0.103]
    const posed = { preset: 'supersampling', texture: 'grid', derivatives: [90, 25, -10, 40], probe, panels: false }
    const figure = await mount(MipmapLambda, posed)
    const swatches = [...figure.root.querySelectorAll('.gfx-beside path[style*="rgb"][data-filled]')].map(({ style }) =>
      style.fill.match(/\d+/g).map(Number),
    )
    const [exact, single, supersampled, mipmapped] = swatches
    expect(new Set(swatches.map(String)).size).toBe(4)
    for (const [state, expected] of [
      [{}, supersampled],
      [{ supersampling: 1 }, single],
      [{ supersampling: 16 }, exact],
      [{ compare: false }, mipmapped],
    ]) {
      await figure.set(state)
      expectClose(probed(await figure.pixels(), probe), expected, 3, JSON.stringify(state))
    }
  })

  test('λ grows as the probe is dragged or keyed into the distance', async () => {
    const figure = await mount(MipmapLambda)
    const start = figure.values.lambda
    await figure.drag('Probe P', 0, -50)
    const dragged = figure.values.lambda
    expect(dragged).toBeGreaterThan(start + 0.5)
    await figure.press('Probe P', '{ArrowUp}')
    expect(figure.values.lambda).toBeGreaterThan(dragged)
    await figure.drag('Probe P', 0, -130)
    expect(figure.values.lambda).toBeNull()
    expect(figure.root.textContent).toContain('off the model')
  })

  test('the blend of the levels that are read is the probed pixel’s colour', async () => {
    const figure = await mount(MipmapLambda, {
      panels: undefined,
      display: 'texture',
      texture: 'grid',
      resolution: 360,
      repeat: 6,
    })
    const colors = new Set()
    for (const probe of [
      [0.103, -0.603],
      [0.503, -0.203],
      [-0.403, 0.003],
      [0.303, 0.203],
    ]) {
      await figure.set({ probe })
      const reads = await figure.pixels(2)
      const blend = reads.at(...reads.pixelOf([0, -1.5, 0]))
      expectClose(blend, probed(await figure.pixels(), probe), 8, `at ${probe}`)
      colors.add(`${blend}`)
    }
    expect(colors.size).toBe(4)
  })
})
