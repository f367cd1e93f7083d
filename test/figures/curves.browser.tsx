import { fireEvent } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { Curves } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return [x + width / 2, y + height / 2]
}

describe('curves', () => {
  test('the drawn curve is the browser’s own cubic through the same handles', async () => {
    const figure = await mount(Curves, { display: 'curve', t: 0.5, panels: undefined })
    const [p0, p1, p2, p3] = ['P₀', 'P₁', 'P₂', 'P₃'].map((name) => centreOf(figure.grip(name)))
    const native = document.createElementNS('http://www.w3.org/2000/svg', 'path')
    native.setAttribute('d', `M${p0}C${p1} ${p2} ${p3}`)
    const svg = figure.root.querySelector('[data-main] svg')
    const drawn = svg.querySelector('path')
    const { x, y } = svg.getBoundingClientRect()
    for (const share of [0.2, 0.5, 0.9]) {
      const [ours, theirs] = [drawn, native].map((path) => path.getPointAtLength(share * path.getTotalLength()))
      expectClose([ours.x + x, ours.y + y], [theirs.x, theirs.y], 0.6)
    }
    expectClose(figure.values.length * ((p3[0] - p0[0]) / 9), native.getTotalLength(), 0.6)
  })

  test('points and P move by pointer and by keys', async () => {
    const figure = await mount(Curves, { panels: undefined })
    await figure.drag('P₁', 0, 60)
    expect(figure.params.points[1][1]).toBeLessThan(2.5)
    await figure.drag('Probe P', 150, 0)
    const { t } = figure.params
    expect(t).toBeGreaterThan(0.55)
    await figure.press('Probe P', '{ArrowLeft>3/}')
    expect(figure.params.t).toBeLessThan(t)
  })

  test('a click adds a point on the nearest leg, Delete removes it, and a list takes one more', async () => {
    const figure = await mount(Curves, { controls: ['points'], panels: undefined })
    const { points } = figure.params
    const [a, b] = ['P₁', 'P₂'].map((name) => centreOf(figure.grip(name)))
    fireEvent.click(figure.root.querySelector('[data-main] .gfx-canvas'), {
      clientX: (a[0] + b[0]) / 2,
      clientY: (a[1] + b[1]) / 2,
    })
    await figure.ref.current.settled()
    expectClose(figure.params.points[2], [3.75, 3.5], 0.1)
    await figure.press('P₂', '{Delete}')
    expect(figure.params.points).toEqual(points)

    const blank = figure.getByLabelText('Control points: 5')
    fireEvent.change(blank, { target: { value: '10, 2' } })
    fireEvent.blur(blank)
    expect(figure.params.points).toEqual([...points, [10, 2]])
  })
})
