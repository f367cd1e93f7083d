import { describe, expect, test } from 'vitest'
import { Composition } from '../../src'
import { presets } from '../../src/figures/lighting/composition/presets'
import { stage } from '../../src/figures/lighting/composition/scene'
import { trace } from '../../src/figures/lighting/composition/sketch'
import { toLinear, toSrgb } from '../../src/math/color'
import { expectClose, largestGap } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const sum = (numbers) => numbers.reduce((total, one) => total + one, 0)
const range = (count) => Array.from({ length: count }, (_, index) => index)

function lab(bytes) {
  const [r, g, b] = toLinear(bytes.map((byte) => byte / 255))
  const [x, y, z] = [
    (0.4124 * r + 0.3576 * g + 0.1805 * b) / 0.9505,
    0.2126 * r + 0.7152 * g + 0.0722 * b,
    (0.0193 * r + 0.1192 * g + 0.9505 * b) / 1.089,
  ].map((t) => (t > (6 / 29) ** 3 ? Math.cbrt(t) : t / 3 / (6 / 29) ** 2 + 4 / 29))
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)]
}

/** The figure's rule of thumb, on what the GPU drew. */
function balanceOfPixels({ width, height, at }, silhouettes) {
  const moments = range(height >> 1).flatMap((half) => {
    const row = range(width).map((x) => lab(at(x, 2 * half)))
    const open = row.filter((_, x) => silhouettes.at(x, 2 * half)[0] > 136)
    const median = range(3).map((axis) => open.map((color) => color[axis]).sort((a, b) => a - b)[open.length >> 1])
    return row.map((color, x) => {
      const weight = sum(color.map((value, axis) => (value - median[axis]) ** 2))
      return [weight, (weight * (x + 0.5)) / width, (weight * (2 * half + 0.5)) / height]
    })
  })
  const [weight, x, y] = range(3).map((axis) => sum(moments.map((one) => one[axis])))
  return [x / weight, y / weight]
}

describe('composition', () => {
  test('in every preset, the pixels have the model’s colours, balance point and positive space', async () => {
    const figure = await mount(Composition, { panels: false }, 600)
    for (const preset of Object.keys(presets)) {
      await figure.set({ preset })
      const image = await figure.pixels()
      const scene = stage(figure.params)
      const isWrong = ([x, y]) => {
        const { color } = trace(scene, [(x + 0.5) / image.width, (y + 0.5) / image.height])
        return (
          largestGap(
            image.at(x, y),
            toSrgb(color).map((channel) => 255 * channel),
          ) > 3
        )
      }
      // Pixels on an outline are blends.
      expect(image.grid(5).filter(isWrong).length / image.grid(5).length, preset).toBeLessThan(0.04)

      await figure.set({ overlay: 'space' })
      const silhouettes = await figure.pixels()
      expectClose(figure.values.balancePoint, balanceOfPixels(image, silhouettes), 0.012, preset)
      const { data } = silhouettes
      const ink = sum(range(data.length / 4).map((pixel) => Number(data[4 * pixel] < 136)))
      expectClose(figure.values.positiveShare, ink / (data.length / 4), 0.005, preset)
    }
  })

  test('subjects, frame, camera and sun are dragged and moved by keys', async () => {
    const figure = await mount(Composition, { panels: false }, 760)
    for (const [name, param, to] of [
      ['Tree', 'treePosition', [5, -3]],
      ['Figure', 'figurePosition', [-1, -1]],
      ['Grove', 'grovePosition', [-6, -12]],
    ]) {
      await figure.dragTo(name, [to[0], 0, to[1]])
      expectClose(figure.params[param], to, 0.6, name)
    }
    await figure.press('Tree', '{ArrowLeft}')
    expect(figure.params.treePosition[0]).toBeLessThan(4.9)
    await figure.drag('Sun in the sky', 0, 30)
    expect(figure.params.sunElevation).toBeLessThan(10)
    await figure.drag('Vanishing point', 0, -40)
    expectClose(figure.params.vanishingPoint, [0.5, 0.44], 0.02)
    await figure.drag('Sun', 50, 30)
    expect(figure.params.sunAzimuth).toBeGreaterThan(30)
    await figure.press('Camera', '{ArrowUp}')
    expect(figure.params.cameraPosition[1]).toBeLessThan(20)
  })
})
