import { Ray, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { ShadowVolume } from '../../src'
import { castRay } from '../../src/assets/models/parts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

/** Floor pixels away from any edge: whether a ray to the light is blocked, and whether the GPU's stencil is set. */
async function floorSamples(figure) {
  await figure.click('Stencil')
  const image = await figure.pixels()
  const { parts } = image.passes[0].commands.at(-1)
  const isBlocked = (pixel) => {
    const hit = castRay(parts, image.rayThrough(...pixel))
    if (hit?.part !== parts.at(-1) || hit.point.y < -1e-6) return undefined
    const toLight = new Vector3(...figure.params.lightPosition).sub(hit.point).normalize()
    return castRay(parts, new Ray(hit.point, toLight), 1e-3) !== undefined
  }
  const samples = image.grid(14).flatMap((pixel) => {
    const [blocked, ...others] = around(pixel).map(isBlocked)
    const isSet = Math.max(...image.at(...pixel)) > 100
    return blocked !== undefined && others.every((other) => other === blocked) ? [{ blocked, isSet }] : []
  })
  expect(samples.filter(({ blocked }) => blocked).length).toBeGreaterThan(10)
  return { wrong: samples.filter(({ blocked, isSet }) => blocked !== isSet).length, all: samples.length }
}

describe('shadow-volume', () => {
  test('stencil ≠ 0 where a ray to the light is blocked, except by depth-pass from inside', async () => {
    const figure = await mount(ShadowVolume, {}, 420)
    for (const state of [
      {},
      { preset: 'depth-fail' },
      { preset: 'open-mesh', model: 'plane', lightPosition: [-0.5, 3.5, -2] },
    ]) {
      await figure.set(state)
      expect((await floorSamples(figure)).wrong, JSON.stringify(state)).toBe(0)
    }
    await figure.set({ preset: 'eye-inside' })
    const { wrong, all } = await floorSamples(figure)
    expect(wrong / all).toBeGreaterThan(0.8)
  })

  test('the GPU’s stencil at the probe is the model’s count, pass by pass', async () => {
    const figure = await mount(ShadowVolume, {}, 1000)
    for (const state of [
      {},
      { method: 'depth-fail' },
      { preset: 'overlap' },
      { preset: 'eye-inside' },
      { preset: 'open-mesh' },
    ]) {
      await figure.set(state)
      const { increments, stencil } = figure.values
      expect(
        (await figure.history()).map((record) => record.stencil),
        JSON.stringify(state),
      ).toEqual([0, increments, stencil, stencil])
    }
    await figure.drag('Probe P', 110, -5)
    expect(figure.values.lit).toBe(true)
    const [, height] = figure.params.eyePosition
    await figure.press('Eye', '{ArrowUp}')
    expect(figure.params.eyePosition[1]).toBeGreaterThan(height)
  })
})
