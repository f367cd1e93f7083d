import { describe, expect, test } from 'vitest'
import { BezierPatch } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

describe('bezier-patch', () => {
  test('the pixel at P is shaded by the model’s normal', async () => {
    const figure = await mount(BezierPatch, { display: 'surface', tessellation: 32, panels: undefined })
    for (const uv of [
      [0.1, 0.2],
      [0.85, 0.3],
    ]) {
      await figure.set({ uv })
      const { point, normal } = figure.values
      const image = await figure.pixels()
      const { lightPosition } = image.passes[0].commands.at(-1).uniforms
      const unitTo = (to) =>
        to.map((one, axis) => (one - point[axis]) / Math.hypot(...to.map((each, at) => each - point[at])))
      const toLight = unitTo(lightPosition)
      const half = unitTo(image.camera.position.toArray()).map((one, axis) => one + toLight[axis])
      const cosineWith = (vector) =>
        vector.reduce((sum, one, axis) => sum + one * normal[axis], 0) / Math.hypot(...vector)
      const sun = 0.98 * Math.max(0, cosineWith(toLight))
      const red = 0.3467 * (0.25 + 0.05 * normal[1] + sun) + 0.16 * sun * cosineWith(half) ** 48
      expectClose(image.at(...image.pixelOf(point))[0], 255 * (1.055 * red ** (1 / 2.4) - 0.055), 2)
    }
  })

  test('P slides on the surface, a control point lifts it, and P goes from patch to patch', async () => {
    const figure = await mount(BezierPatch, { panels: undefined })
    await figure.drag('Probe P', 80, 0)
    expect(figure.params.uv[0]).toBeGreaterThan(0.6)
    const { point } = figure.values
    await figure.press('Control point 2, 1', '{ArrowUp>5/}')
    expect(figure.values.point[1]).toBeGreaterThan(point[1] + 0.05)
    await figure.set({ preset: 'teapot' })
    await figure.drag('Probe P', -150, 0)
    expect(figure.params.patch).not.toBe(4)
  })
})
