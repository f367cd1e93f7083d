import { Sphere, Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { ImplicitSurface } from '../../src'
import { fieldOf } from '../../src/figures/geometry/implicit-surface/field'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

const isGreen = ([red, green]) => green > red + 12

describe('implicit-surface', () => {
  test('the slice is green just where the model is negative', async () => {
    const figure = await mount(ImplicitSurface, { theme: 'light', panels: undefined, probe: [0, 1.3, 0.3] })
    for (const operation of ['union', 'intersection', 'difference', 'blend']) {
      await figure.set({ operation, separation: 1.2, smoothness: 1 })
      const image = await figure.pixels()
      const field = fieldOf(figure.params)
      const samples = image.grid(5).map((pixel) => {
        const { x, y } = image.rayThrough(...pixel).origin
        return { distance: field(x, y, 0.3), isInside: isGreen(image.at(...pixel)) }
      })
      expect(samples.filter(({ isInside }) => isInside).length).toBeGreaterThan(100)
      expect(
        samples.filter(({ distance, isInside }) => Math.abs(distance) > 0.04 && distance < 0 !== isInside),
      ).toEqual([])
    }
  })

  test('the GPU’s rays hit just where three’s hit a sphere', async () => {
    const figure = await mount(ImplicitSurface, {
      theme: 'light',
      panels: undefined,
      display: 'tracing',
      operation: 'union',
    })
    const image = await figure.pixels(1)
    const spheres = [-0.85, 0.85].map((x) => new Sphere(new Vector3(x, 0, 0), 1))
    const hits = (pixel) => spheres.some((sphere) => image.rayThrough(...pixel).intersectsSphere(sphere))
    const clear = image.grid(4).filter((pixel) => new Set(around(pixel).map(hits)).size === 1)
    expect(clear.filter(hits).length).toBeGreaterThan(500)
    expect(clear.filter((pixel) => hits(pixel) !== isGreen(image.at(...pixel)))).toEqual([])
  })

  test('the spheres, the slice, the ray and the cell follow pointer and keys', async () => {
    const figure = await mount(ImplicitSurface, { panels: undefined })
    await figure.drag('Sphere B', 25, 0)
    expect(figure.params.separation).toBeGreaterThan(2)
    await figure.press('Radius', '{ArrowUp>2/}')
    expect(figure.params.radius).toBeLessThan(0.9)
    await figure.drag('Slice', -15, 5)
    expect(figure.params.probe[2]).toBeGreaterThan(0.1)
    await figure.set({ preset: 'sphere-tracing' })
    const { hitDistance } = figure.values
    await figure.press('Eye', '{ArrowDown>8/}')
    expect(figure.values.hitDistance).toBeLessThan(hitDistance)
    await figure.set({ preset: 'marching-cubes' })
    const cell = () => Number(figure.root.querySelector('.gfx-timeline input').value)
    const before = cell()
    await figure.drag('Probe P', 0, 60)
    expect(cell()).toBeLessThan(before)
    await figure.scrub(7)
    expect(cell()).toBe(7)
  })
})
