import { describe, expect, test } from 'vitest'
import { PerspectiveInterpolation } from '../../src'
import { expectClose } from '../support/close.ts'
import { coordinateImage } from '../support/coordinateImage.ts'
import { mount } from '../support/mount.tsx'

describe('perspective-interpolation', () => {
  test('each picture reads the texture where the model says', async () => {
    const figure = await mount(PerspectiveInterpolation, { texture: await coordinateImage() }, 900)
    for (const state of [
      {},
      { turn: -60, subdivisions: 2, probe: [0.7, 0.2] },
      { depths: [1, 3], subdivisions: 1, probe: [0.5, 0.5] },
    ]) {
      await figure.set(state)
      for (const [which, method, handle] of [
        [0, 'linear', 'Probe P, screen-linear'],
        [1, 'correct', 'Probe P'],
      ]) {
        const image = await figure.pixels(which)
        const { left, top } = figure.grip(handle).style
        const read = image
          .at((parseFloat(left) / 100) * image.width, (1 - parseFloat(top) / 100) * image.height)
          .slice(0, 2)
        expectClose(
          read,
          figure.values[method].map((value) => 255 * value),
          2,
          `${method} ${JSON.stringify(state)}`,
        )
      }
    }

    await figure.set({ preset: 'basics' })
    await figure.drag('Probe P', 40, 0)
    expect(figure.params.probe[0]).toBeGreaterThan(0.6)
    await figure.press('Quad’s edge', '{ArrowLeft}')
    expect(figure.params.turn).toBeLessThan(50)
  })
})
