import { describe, expect, test } from 'vitest'
import { AmbientOcclusion } from '../../src'
import { model } from '../../src/figures/global/ambient-occlusion/model'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { radianceAt } from '../support/radiance.ts'

const SPOTS = [
  [0.3, 0, 0.62],
  [-0.4, 0, 0.5],
  [1, 0, 1.6],
  [-0.35, 0.9, 0.4],
  [1.15, 0.9, 0.27],
]

describe('ambient-occlusion', () => {
  test.each([
    ['behind it', [0, 4, 0, 0.25], true],
    ['behind it, and smaller than a ray', [0, 9, 0, 0.05], true],
    // Each cone has a half-angle of 30°, so they touch when their axes are 60° apart.
    ['59.9° aside', [3 * Math.sin(1.0455), 3 * Math.cos(1.0455), 0, 1.5], true],
    ['60.1° aside', [3 * Math.sin(1.049), 3 * Math.cos(1.049), 0, 1.5], false],
  ])('says whether a sphere hides another %s', async (_, second, isHidden) => {
    const spheres = [[0, 1, 0, 0.5], second]
    const figure = await mount(AmbientOcclusion, { spheres, probe: [0, 0, 0], method: 'constant' }, 500)
    expect(figure.root.textContent).toContain(isHidden ? 'Occluders overlap' : 'No occluder hides another')
  })

  test('a pixel is its constant ambient times 1 − occlusion', async () => {
    const figure = await mount(AmbientOcclusion, { method: 'constant' }, 500)
    const flat = await figure.pixels()
    for (const [change, value] of [
      [{ method: 'rays', rays: 128 }, 'reference'],
      [{ sampling: 'uniform', falloff: 'linear', distance: 1.5 }, 'reference'],
      [{ method: 'form-factors', falloff: 'none' }, 'formFactorSum'],
    ]) {
      await figure.set(change)
      const image = await figure.pixels()
      for (const probe of SPOTS) {
        const result = model({ ...figure.params, probe })
        const pixel = image.pixelOf(result.point)
        expectClose(
          1 - radianceAt(image, pixel)[1] / radianceAt(flat, pixel)[1],
          result[value],
          0.035,
          `${probe} with ${JSON.stringify(change)}`,
        )
      }
    }
  })

  test('the probe slides into the open', async () => {
    const figure = await mount(AmbientOcclusion, { rays: 4 }, 500)
    const { reference } = figure.values
    await figure.drag('Probe P', 0, 50)
    const nearer = figure.values.reference
    expect(nearer).toBeLessThan(reference / 2)
    await figure.press('Probe P', '{ArrowUp}{ArrowUp}')
    expect(figure.values.reference).toBeGreaterThan(nearer)
  })
})
