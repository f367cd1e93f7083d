import { describe, expect, test } from 'vitest'
import { Refraction } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

/** The sine of the angle from the vertical at which the last line of this tone is drawn. */
function drawnSine(figure, tone) {
  const paths = [...figure.root.querySelectorAll(`[data-main] path[data-tone="${tone}"]`)]
  const [x0, y0, x1, y1] = paths
    .at(-1)
    .getAttribute('d')
    .match(/-?[\d.]+/g)
    .map(Number)
  return Math.abs(x1 - x0) / Math.hypot(x1 - x0, y1 - y0)
}

describe('refraction', () => {
  test('the drawn rays obey Snell’s law as the ray is dragged to the other side', async () => {
    const figure = await mount(Refraction, { outside: 'vacuum' }, 800)
    const ratio = () => drawnSine(figure, 'light') / drawnSine(figure, 'refracted')
    expectClose(ratio(), 1.52, 0.01)
    await figure.drag('Ray', 70, 220)
    expect(figure.params.fromInside).toBe(true)
    expectClose(ratio(), 1 / 1.52, 0.01)
    await figure.press('Angle on the plot', '{ArrowRight>8/}')
    expect(figure.values.totalReflection).toBe(true)
    expectClose(drawnSine(figure, 'reflected'), drawnSine(figure, 'light'), 0.01)
  })
})
