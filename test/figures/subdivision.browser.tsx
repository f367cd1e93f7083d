import { describe, expect, test } from 'vitest'
import { Subdivision } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

const labelsOf = ({ root }) =>
  [...root.querySelectorAll('.gfx-label[data-tone="ink"]')].map((label) => label.textContent).sort()

describe('subdivision', () => {
  test('a worker’s surface is drawn out to the model’s corner point, and no further', async () => {
    const figure = await mount(Subdivision, { theme: 'light', panels: undefined, levels: 5 })
    expect(figure.values.faceCount).toBe(6144)
    const image = await figure.pixels()
    // The limit surface lies between the balls through its face centres (68/81) and its corners.
    const gapOf = (pixel) => Math.sqrt(image.rayThrough(...pixel).distanceSqToPoint({ x: 0, y: 0, z: 0 }))
    const isDrawn = (pixel) => `${image.at(...pixel)}` !== `${image.at(1, 1)}`
    const outer = Math.hypot(...figure.values.point)
    const pixels = image.grid(4)
    expect(pixels.filter((pixel) => !isDrawn(pixel) && around(pixel).every((one) => gapOf(one) < 0.83))).toEqual([])
    expectClose(Math.max(...pixels.filter(isDrawn).map(gapOf)), outer, 0.02)
  })

  test('the masks on show are the textbook’s', async () => {
    const figure = await mount(Subdivision, { preset: 'masks', panels: undefined })
    expect(labelsOf(figure)).toEqual(['1/36', '1/36', '1/36', '1/6', '1/6', '1/6', '5/12'])
    await figure.set({ step: 2 })
    expect(labelsOf(figure)).toEqual(['1/16', '1/16', '1/16', '1/16', '3/8', '3/8'])
    await figure.set({ scheme: 'loop', step: 1 })
    expect(labelsOf(figure)).toEqual(['1/8', '1/8', '3/8', '3/8'])
  })

  test('a corner follows pointer and keys, and the buttons edit the edge by P', async () => {
    const figure = await mount(Subdivision, { panels: undefined })
    const { point } = figure.values
    await figure.drag('Vertex 0', 0, -40)
    await figure.press('Vertex 0', '{ArrowUp}')
    expect(figure.values.point[1]).toBeGreaterThan(point[1] + 0.05)
    expect(figure.params.edits).toMatch(/^move 0 [^;]+$/)
    await figure.set({ preset: 'half-edges' })
    await figure.click('Flip')
    await figure.dragTo('Probe P', [0.85, 0, 1])
    await figure.click('Collapse')
    expect(figure.params.edits).toBe('flip 7 0; collapse 2 0')
    await figure.click('Undo')
    expect(figure.params.edits).toBe('flip 7 0')
    await figure.set({ scheme: 'catmull-clark' })
    expect(figure.root.textContent).toContain('Not possible here: flip 7 0')
  })
})
