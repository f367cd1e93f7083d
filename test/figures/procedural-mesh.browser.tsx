import { describe, expect, test } from 'vitest'
import { ProceduralMesh } from '../../src'
import { mount } from '../support/mount.tsx'

describe('procedural-mesh', () => {
  test('the probe shows a step’s arithmetic, and moves by mouse and keys', async () => {
    const figure = await mount(ProceduralMesh, { corners: [1, 2, 3, 6], sigma: 0, levels: 2, step: 2 }, 500)
    expect(figure.root.textContent).toMatch(/grid point \(2, 2\).*Their mean 3.0000/)
    await figure.set({ step: 3, probe: [0.5, 0] })
    expect(figure.root.textContent).toMatch(/grid point \(2, 0\)From \(1, 2, 3\).*Height 2.0000/)

    await figure.set({ preset: 'profile', step: 8 })
    const point = () => Number(/grid point \((\d+)\)/.exec(figure.root.textContent)[1])
    const before = point()
    await figure.drag('Probe P', -60, 0)
    expect(point()).toBeLessThan(before - 10)

    await figure.set({ preset: 'sphere' })
    await figure.press('Probe P', '{ArrowDown}{ArrowDown}')
    expect(figure.params.theta).toBeGreaterThan(56)
    const image = await figure.pixels()
    const [red, , blue] = image.at(...image.pixelOf(figure.values.position.map((value) => 0.9 * value)))
    expect(red - blue).toBeGreaterThan(60)
  })
})
