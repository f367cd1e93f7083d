import { describe, expect, test } from 'vitest'
import { RayIntersection } from '../../src'
import { mount } from '../support/mount.tsx'

describe('ray-intersection', () => {
  test('dragging the ray off the sphere turns the discriminant negative, and the keys move its origin', async () => {
    const figure = await mount(RayIntersection, {}, 700)
    expect(figure.values.discriminant).toBeGreaterThan(0)
    await figure.drag('Ray direction', 0, -70)
    expect(figure.values).toMatchObject({ hit: false, outcome: 'miss' })
    expect(figure.values.discriminant).toBeLessThan(0)
    const [, height] = figure.params.origin
    await figure.press('Ray origin', '{ArrowDown}')
    expect(figure.params.origin[1]).toBeLessThan(height)
  })

  test('a segment’s end can be pulled clear of the ray', async () => {
    const figure = await mount(RayIntersection, { preset: 'segment' }, 700)
    await figure.drag('Corner B', 0, 110)
    expect(figure.values.outcome).toBe('miss')
  })

  test('the slabs narrow the interval step by step', async () => {
    const figure = await mount(
      RayIntersection,
      {
        shape: 'box',
        box: [
          [0, 0, 0],
          [2, 2, 2],
        ],
        origin: [-1, -4, 1],
        direction: [1, 1, 0],
        step: 1,
      },
      700,
    )
    expect(figure.root.textContent).toContain('still possible')
    await figure.set({ step: 2 })
    expect(figure.root.textContent).toContain('passes it by')
    expect(figure.values.interval).toEqual([4, 3])
  })
})
