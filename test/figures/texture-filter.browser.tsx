import { describe, expect, test } from 'vitest'
import { TextureFilter } from '../../src'
import { builtInPicture } from '../../src/assets/pictures/builtInPictures'
import { model } from '../../src/figures/textures/texture-filter/model'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('texture-filter', () => {
  test('the probed sample equals the GPU’s, under every filter, wrap and combination', async () => {
    const figure = await mount(TextureFilter, { compare: false, repeat: 2.5, panels: false }, 420)
    for (const state of [
      {},
      { wrapS: 'MIRRORED_REPEAT', wrapT: 'CLAMP_TO_EDGE', combine: 'modulate' },
      { filter: 'NEAREST', wrapS: 'CLAMP_TO_EDGE', wrapT: 'MIRRORED_REPEAT' },
      { filter: 'LINEAR', combine: 'decal' },
      { combine: 'replace', alphaThreshold: 0.5 },
      { texture: 'grid', textureSize: 8 },
    ]) {
      await figure.set(state)
      const image = await figure.pixels()
      const assets = { texture: builtInPicture(figure.params.texture) }
      const samples = image.grid(7).flatMap((pixel) => {
        const { x, y } = image.rayThrough(...pixel).origin
        const { color, discarded, fractions } = model({ ...figure.params, probe: [x, y] }, assets)
        const isAtJump = fractions.some((share) => Math.abs(share - 0.5) < 0.02) || Math.abs(color[3] - 0.5) < 0.02
        if (isAtJump || Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) > 1.2) return []
        return [[image.at(...pixel), discarded ? image.at(0, 0) : color.slice(0, 3).map((value) => 255 * value)]]
      })
      expect(samples.length).toBeGreaterThan(800)
      expectClose(
        samples.map(([drawn]) => drawn),
        samples.map(([, expected]) => expected),
        2,
        JSON.stringify(state),
      )
    }

    await figure.drag('Probe P', 60, 0)
    expect(figure.params.probe[0]).toBeGreaterThan(1)
    await figure.press('Probe P', '{ArrowDown}')
    expect(figure.params.probe[1]).toBeLessThan(0.775)
  })
})
