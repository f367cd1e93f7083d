import { describe, expect, test } from 'vitest'
import { Keyframes } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

/** The middle and the size of all that is the ball's blue. */
function ballIn(image) {
  const blue = image.grid(1).filter((pixel) => image.at(...pixel)[2] > image.at(...pixel)[0] + 50)
  const [xs, ys] = [0, 1].map((axis) => blue.map((pixel) => pixel[axis]))
  const ends = [xs, ys].map((all) => [Math.min(...all), Math.max(...all)])
  return { middle: ends.map(([low, high]) => (low + high) / 2), size: ends.map(([low, high]) => high - low) }
}

describe('keyframes', () => {
  test('the ball is drawn at the interpolated height, and flattens as it lands', async () => {
    const figure = await mount(Keyframes, { ghosts: false, time: 1.5, panels: undefined })
    const image = await figure.pixels()
    const height = (-0.2 + 9 * 2.4 + 9 * 0.6 - 1.7) / 16
    expectClose(ballIn(image).middle, image.pixelOf([5.4 * (1.5 / 4 - 0.5), height + 0.42, 0]), 1.5)
    await figure.set({ preset: 'squash-and-stretch', ghosts: false })
    // Pressed 0.4 into the floor, at a speed of 0.375, with its volume kept.
    const tall = 1 + 0.07 * 0.375 - 0.4 / 0.84
    const wide = tall ** -0.5
    const landed = await figure.pixels()
    const outline = Array.from({ length: 72 * 37 }, (_, index) => {
      const [around, down] = [index % 72, Math.floor(index / 72)].map((step) => (step * Math.PI) / 36)
      const ring = 0.42 * wide * Math.sin(down)
      return landed.pixelOf([
        5.4 * (1 / 3.6 - 0.5) + ring * Math.cos(around),
        0.42 * tall * (1 + Math.cos(down)),
        ring * Math.sin(around),
      ])
    })
    const extents = [0, 1]
      .map((axis) => outline.map((pixel) => pixel[axis]))
      .map((all) => Math.max(...all) - Math.min(...all))
    expectClose(ballIn(landed).size, extents, 2)
  })

  test('a key moves by pointer and by keys, and goes with Delete', async () => {
    const figure = await mount(Keyframes, { time: 2, panels: undefined })
    await figure.drag('Key 3', 0, -60)
    const { value } = figure.values
    expect(value).toBeGreaterThan(1)
    await figure.press('Key 3', '{ArrowDown>2/}')
    expect(figure.values.value).toBeLessThan(value)
    await figure.press('Key 3', '{Delete}')
    expect(figure.params.keys.map(([time]) => time)).toEqual([0, 1, 3, 4])
  })
})
