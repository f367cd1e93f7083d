import { describe, expect, test } from 'vitest'
import { ProjectiveTexture } from '../../src'
import { expectClose, largestGap } from '../support/close.ts'
import { coordinateImage } from '../support/coordinateImage.ts'
import { mount } from '../support/mount.tsx'

describe('projective-texture', () => {
  test('the probed (s/q, t/q) equals the GPU’s, by either division and behind the projector', async () => {
    const figure = await mount(ProjectiveTexture, {}, 600)
    const drawn = async (state) => {
      await figure.set({ display: 'coordinates', ...state })
      const image = await figure.pixels()
      return image.at(...image.pixelOf(figure.params.probe)).map((byte) => byte / 255)
    }
    expectClose(await drawn({}), [...figure.values.coordinates, 0.3], 0.01)
    expectClose(await drawn({ probe: [1.3, 0, -1.6] }), [...figure.values.coordinates, 0.3], 0.01)
    expectClose(await drawn({ preset: 'per-vertex' }), [...figure.values.perVertex, 0.3], 0.01)
    expect(largestGap(figure.values.perVertex, figure.values.coordinates)).toBeGreaterThan(0.03)
    expectClose(await drawn({ preset: 'reverse-projection' }), [...figure.values.coordinates, 0.3], 0.01)
    expect(figure.values.outcome).toBe('reversed')
    expect(largestGap(await drawn({ testQ: true }), [...figure.values.coordinates, 0.3])).toBeGreaterThan(0.05)

    // The image itself is read there too: its red grows with s.
    const texture = await coordinateImage()
    const [left] = await drawn({ preset: 'basics', display: 'image', texture, probe: [-0.5, 1.4, -2] })
    const [right] = await drawn({ display: 'image', probe: [1.6, 1.2, -2] })
    expect(right).toBeGreaterThan(left + 0.2)

    const [s] = figure.values.coordinates
    await figure.drag('Aim', 50, -50)
    expect(figure.values.coordinates[0]).toBeLessThan(s)
    await figure.press('Projector', '{ArrowUp}')
    expect(figure.params.projectorPosition[1]).toBeGreaterThan(2.3)
  })
})
