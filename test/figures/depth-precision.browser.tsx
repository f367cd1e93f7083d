import { describe, expect, test } from 'vitest'
import { DepthPrecision } from '../../src'
import { readPixelHistory } from '../../src/stage/passes/pixelHistory'
import { collector, sharedRenderer } from '../../src/stage/gl/sharedContext'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { posterShare } from '../support/posterShare.ts'

/** The mean depth that the GPU stored in the four pixels around P. */
async function storedDepth(figure) {
  const { passes, camera, width, height } = await figure.pixels()
  const frame = { renderer: sharedRenderer(), camera, width, height, background: [0, 0, 0], off: [] }
  const depths = collector.track(frame, () =>
    [-1, 0].map((shift) => readPixelHistory(frame, passes, [width / 2 + shift, height / 2 + shift])[0].depth),
  )
  collector.release(frame)
  return (depths[0] + depths[1]) / 2
}

describe('depth-precision', () => {
  test('the fight is real, and each cure works', async () => {
    const figure = await mount(DepthPrecision, {}, 500)
    expectClose(await posterShare(figure), figure.params.gap / figure.values.resolution, 0.12)
    for (const [preset, fights] of [
      ['near-moved', false],
      ['far-moved', true],
      ['tiny-near', true],
      ['coplanar', true],
      ['polygon-offset', false],
      ['orthographic', false],
    ]) {
      await figure.set({ preset })
      const share = await posterShare(figure)
      expect(share, preset).toBeGreaterThan(0.05)
      expect(share < 0.95, `${preset}: ${share}`).toBe(fights)
    }
  })

  test('the GPU stores the model’s depth and offset', async () => {
    const figure = await mount(DepthPrecision, { near: 1, far: 11, eyeZ: -2, bits: 20, gap: 1 }, 500)
    expectClose(await storedDepth(figure), 0.55, 2e-5)
    for (const change of [
      { offsetFactor: -20 },
      { offsetUnits: 9000, slopes: [0.0005, -0.002] },
      { projection: 'orthographic', slopes: null },
    ]) {
      await figure.set(change)
      expect(Math.abs(figure.values.offset)).toBeGreaterThan(1e-3)
      // The GPU may snap vertices to a sixteenth of a pixel.
      expectClose(await storedDepth(figure), figure.values.storedValue / (2 ** 20 - 1), figure.values.slope / 16)
    }
    await figure.drag('Probe P', 100, 0)
    const { eyeZ } = figure.params
    expect(eyeZ).toBeLessThan(-4)
    await figure.press('Probe P', '{ArrowLeft}')
    expect(figure.params.eyeZ).toBeGreaterThan(eyeZ)
    await figure.set({ eyeZ: -12 })
    expect(figure.root.textContent).toContain('it is clipped')
  })

  test('the headline names no wall where the far plane has clipped it', async () => {
    const figure = await mount(DepthPrecision, { eyeZ: -39.9 }, 500)
    expect(figure.values).toMatchObject({ storedValue: 1023, wallValue: null, visible: false })
    expect(figure.root.querySelector('.gfx-headline').textContent).toContain('nothing shows at P')
  })
})
