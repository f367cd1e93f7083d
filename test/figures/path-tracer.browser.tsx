import { describe, expect, test, vi } from 'vitest'
import { PathTracer } from '../../src'
import { CORNELL_BOX, FURNACE } from '../../src/raytracing/scene/rooms'
import { model } from '../../src/figures/global/path-tracer/model'
import { toSrgb } from '../../src/math/color'
import { sharedRenderer } from '../../src/stage/gl/sharedContext'
import { expectClose, largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { meanColor, radianceAt, relativeGap } from '../support/radiance.ts'

const MIXED = {
  objects: [
    { type: 'plane', point: [0, 0, 0], normal: [0, 1, 0], checker: [0.2, 0.2, 0.6], kr: 0.2 },
    {
      type: 'triangle',
      vertices: [
        [-2, 0, -1],
        [0, 0, -2],
        [-1, 2, -1],
      ],
      emission: [2, 1, 0],
    },
    { type: 'sphere', center: [1, 2, 0], radius: 0.3, emission: [0, 3, 3] },
    { type: 'box', center: [0.5, 0.6, 0], size: [1, 1, 1], turn: 30, kr: 0.2, kt: 0.6 },
  ],
  lights: [{ position: [3, 4, 2], color: [6, 4, 2] }],
  background: [0.1, 0.2, 0.3],
}

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))

describe('path-tracer', () => {
  test('the probe’s paths are those of the GPU’s pixel', async () => {
    const figure = await mount(PathTracer, { samples: 3 }, 500)
    for (const change of [
      {},
      { scene: MIXED, gloss: 0.1, aperture: 0.1, pathFilter: 'L(D|S)?(D|S)?E' },
      { method: 'whitted' },
    ]) {
      await figure.set(change)
      const image = await figure.pixels()
      const pixels = image.grid(13)
      const differing = pixels.filter(
        (pixel) =>
          largestGap(
            toSrgb(model({ ...figure.params, pixel }).radiance).map((value) => 255 * value),
            image.at(...pixel),
          ) > 2,
      )
      // Single precision sends the odd path to the other side of an edge.
      expect(differing.length / pixels.length, JSON.stringify(Object.keys(change))).toBeLessThan(0.03)
    }
  })

  test('a scene with no objects shows its background', async () => {
    const figure = await mount(PathTracer, { scene: { objects: [], background: [0.5, 0.2, 0] }, samples: 1 }, 500)
    expectClose(radianceAt(await figure.pixels(), [160, 160]), [0.5, 0.2, 0], 0.01)
  })

  test('every sampler gives Le / (1 − ρ) in the furnace, and one image of the box', async () => {
    const figure = await mount(PathTracer, { samples: 1, maxBounces: 0 }, 500)
    // Shadow rays in a corner bring rare, huge samples, which a bright picture would clamp.
    for (const [sampling, exposure] of [
      ['uniform', 0],
      ['cosine', 0],
      ['light', -5],
    ]) {
      await figure.set({ scene: FURNACE, maxBounces: 10, samples: 4, sampling, exposure })
      const furnace = await figure.pixels()
      expectClose(
        meanColor(furnace.grid(2).map((pixel) => radianceAt(furnace, pixel, exposure))),
        [0.5, 0.5, 0.5],
        0.015,
        sampling,
      )
    }

    const quadrants = []
    for (const sampling of ['light', 'cosine', 'uniform']) {
      // Dark enough that no lucky sample is clamped.
      await figure.set({ scene: CORNELL_BOX, maxBounces: 4, samples: 8, exposure: -2.5, sampling })
      const image = await figure.pixels()
      const belowLamp = image.grid(1).filter(([, y]) => y < 240)
      quadrants.push(
        [0, 1, 2, 3].map((quadrant) =>
          meanColor(
            belowLamp
              .filter(([x, y]) => (x >= 160) + 2 * (y >= 120) === quadrant)
              .map((pixel) => radianceAt(image, pixel)),
          ),
        ),
      )
    }
    for (const other of quadrants.slice(1)) expect(relativeGap(other.flat(), quadrants[0].flat())).toBeLessThan(0.05)
  })

  test('the pixel follows the mouse and the keys', async () => {
    const figure = await mount(PathTracer, { samples: 1, pixel: [160, 160], panels: undefined }, 760)
    await figure.drag('Pixel', 0, -140)
    expect(figure.values.pathTypes[0].path).toBe('LE')
    await figure.press('Pixel', '{ArrowLeft}')
    expect(figure.params.pixel[0]).toBeLessThan(160)
  })

  test('refining shows progress, pauses off screen, yields to a change and then stops', async () => {
    const figure = await mount(PathTracer, { samples: 1 }, 500)
    const batches = vi.spyOn(sharedRenderer().getContext(), 'fenceSync')
    const isBusy = async () => {
      batches.mockClear()
      await pause(300)
      return batches.mock.calls.length > 0
    }
    figure.ref.current.set({ samples: 4096 })
    await expect.poll(() => figure.queryByRole('progressbar')?.value, { timeout: 30_000 }).toBeGreaterThan(0)
    figure.root.style.marginTop = '5000px'
    await expect.poll(isBusy, { timeout: 30_000 }).toBe(false)
    figure.root.style.marginTop = '0'
    await expect.poll(isBusy, { timeout: 30_000 }).toBe(true)
    await figure.set({ samples: 2 })
    expect(figure.queryByRole('progressbar')).toBeNull()
    expect(await isBusy()).toBe(false)
  })

  test('a lost context refines to the same picture', async () => {
    const figure = await mount(PathTracer, { samples: 2 }, 500)
    const before = (await figure.pixels()).data
    const { domElement } = sharedRenderer()
    const loser = sharedRenderer().getContext().getExtension('WEBGL_lose_context')
    const event = (name) => new Promise((resolve) => domElement.addEventListener(name, resolve, { once: true }))
    await Promise.all([event('webglcontextlost'), loser.loseContext()])
    await pause(0)
    await Promise.all([event('webglcontextrestored'), loser.restoreContext()])
    const after = (await figure.pixels()).data
    expect(after.findIndex((byte, index) => byte !== before[index])).toBe(-1)
  })

  test('the image is as large as its room allows, and a path is spelt beside it or on it', async () => {
    const props = { samples: 1, panels: undefined }
    const figure = await mount(PathTracer, props, 1280)
    for (const style of [{ width: 760 }, { width: 1280, height: 720 }, { width: 358 }]) {
      await figure.rerender({ ...props, style })
      const { offsetWidth, offsetHeight } = figure.root.querySelector('.gfx-pictures')
      expect(figure.root.querySelector('[data-main]').offsetWidth).toBeGreaterThan(
        Math.min(offsetWidth, offsetHeight) - 3,
      )
      expect(figure.queryByText('L', { selector: '.gfx-label' })).not.toBeNull()
    }
  })
})
