import { describe, expect, test } from 'vitest'
import { Acceleration } from '../../src'
import { mount } from '../support/mount.tsx'

describe('acceleration', () => {
  test('dragging the root’s cut changes the work but never the hit', async () => {
    const figure = await mount(Acceleration, { preset: 'kd-tree' })
    const { hit, meanCost } = figure.values
    expect(hit).not.toBeNull()
    await figure.drag('The root’s cut', -90, 0)
    expect(figure.params.split[0]).toBeLessThan(0.4)
    expect(figure.values.meanCost).not.toBe(meanCost)
    expect(figure.values.hit).toEqual(hit)
  })

  test('the ray follows the mouse and the keys', async () => {
    const figure = await mount(Acceleration)
    await figure.drag('Target', -85, -60)
    expect(figure.values).toMatchObject({ hit: null, nodeVisits: 1, primitiveTests: 0 })
    const [, height] = figure.params.origin
    await figure.press('Origin', '{ArrowUp}')
    expect(figure.params.origin[1]).toBeGreaterThan(height)
  })

  test('stepping through the walk counts up to the totals', async () => {
    const figure = await mount(Acceleration, { preset: 'grid', stepByStep: true, event: 0 })
    const { nodeVisits, primitiveTests, mailboxSkips } = figure.values
    const said = []
    for (let event = 0; event < nodeVisits + primitiveTests + mailboxSkips; event++) {
      await figure.click('Forward')
      said.push(figure.root.querySelector('.gfx-verdict').textContent)
    }
    expect(said.filter((line) => line.includes('enters'))).toHaveLength(nodeVisits)
    expect(said.at(-1)).toContain('The nearest hit')
    expect(figure.root.textContent).toContain(`Primitives tested ${primitiveTests} of 38`)
  })

  test('the origin is clear of the picture’s edge', async () => {
    const figure = await mount(Acceleration, { panels: undefined }, 760)
    expect(figure.grip('Origin').offsetLeft).toBeGreaterThan(12)
  })

  test('the caption stays as the ray is dragged, but speaks of no boxes under brute force', async () => {
    const figure = await mount(Acceleration, { panels: undefined }, 760)
    const caption = () => figure.root.querySelector('.gfx-caption').textContent
    await figure.drag('Target', 0, 20)
    expect(caption()).toMatch('misses a box')
    await figure.operate('structure', 'brute-force')
    expect(caption()).toMatch('Every structure finds the same nearest hit')
  })
})
