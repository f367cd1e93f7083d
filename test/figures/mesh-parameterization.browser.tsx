import { describe, expect, test } from 'vitest'
import { MeshParameterization } from '../../src'
import { castRay } from '../../src/assets/models/parts'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { coordinateImage } from '../support/coordinateImage.ts'
import { torusObj } from '../support/gridMesh.ts'
import { mount } from '../support/mount.tsx'

describe('mesh-parameterization', () => {
  test('both pictures read the texture where the model says', async () => {
    const figure = await mount(MeshParameterization, { texture: await coordinateImage(), panels: false })
    for (const method of ['projection', 'tutte', 'harmonic', 'conformal']) {
      await figure.set({ method })
      const surface = await figure.pixels()
      const layout = await figure.pixels(1)
      for (const place of [
        [0.35, -0.2, 0.8],
        [-0.1, 0.5, 0.8],
        [0.2, -0.6, 0.8],
      ]) {
        const pixel = surface.pixelOf(place)
        const probe = castRay(surface.passes[0].commands.at(-1).parts, surface.rayThrough(...pixel)).point.toArray()
        const [s, t] = (await compute('mesh-parameterization', { method, probe })).coordinates
        // Shading scales red and green nearly alike, so their ratio tells where the texture was read.
        for (const [red, green] of [surface.at(...pixel), layout.at(...layout.pixelOf([s, t, 0]))])
          expectClose(Math.atan2(green, red), Math.atan2(t, s), 0.02, method)
      }
    }
  })

  test('the probe is linked both ways, also while the mesh unfolds', async () => {
    const figure = await mount(MeshParameterization, { panels: false })
    const [s, t] = figure.values.coordinates
    const { width, camera } = await figure.pixels(1)
    const side = width / (camera.right - camera.left)
    await figure.drag('Probe P in the layout', -40, 20)
    expectClose(figure.values.coordinates, [s - 40 / side, t - 20 / side], 0.005)
    await figure.press('Probe P', '{ArrowRight}')
    expect(figure.values.coordinates[0]).toBeGreaterThan(s - 39 / side)
    await figure.set({ unfold: 1 })
    await figure.dragTo('Probe P', [0, 0.44, 0])
    expectClose(figure.values.coordinates, [0.5, 0.7], 0.01)
  })

  test('lays out a model’s file, and recovers from one that is too large', async () => {
    const figure = await mount(MeshParameterization, { model: torusObj(30, 16), panels: false })
    expect(figure.values).toMatchObject({ chartCount: 1, flippedCount: 0 })
    await figure.set({ model: torusObj(126, 80) }).catch(() => {})
    expect(figure.alert).toMatch('at most 20000')
    await figure.set({ shape: 'face' })
    expect(figure.root.dataset.state).toBe('ready')
  })

  test('the pins and the seam move by pointer and keyboard', async () => {
    const figure = await mount(MeshParameterization, { panels: false })
    const rest = figure.values.areaDistortion
    await figure.drag('Pin B', 50, 30)
    expect(figure.values.areaDistortion).toBeGreaterThan(rest + 0.02)
    await figure.press('Pin A', '{ArrowDown}')
    expect(figure.params.pinA[1]).toBeLessThan(0.95)

    await figure.set({ preset: 'seam' })
    const { areaDistortion } = figure.values
    await figure.dragTo('End of the seam', [0, 1, 0])
    expect(figure.values.areaDistortion, 'a shorter seam stretches more').toBeGreaterThan(areaDistortion)
    const { seamEnd } = figure.params
    await figure.press('End of the seam', '{ArrowDown}')
    expect(figure.params.seamEnd).not.toEqual(seamEnd)
  })
})
