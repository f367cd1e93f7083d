import { Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { MonteCarlo } from '../../src'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'
import { around } from '../support/pixels.ts'

/** Of a path of straight lines, in square pixels. */
function areaOf(path) {
  const points = [...path.getAttribute('d').matchAll(/([-\d.]+) ([-\d.]+)/g)].map(([, x, y]) => [Number(x), Number(y)])
  return Math.abs(points.reduce((sum, [x, y], at) => sum + x * points.at(at - 1)[1] - y * points.at(at - 1)[0], 0)) / 2
}

describe('monte-carlo', () => {
  test('the bars as drawn add up to the estimate, in units of the area under the curve', async () => {
    const figure = await mount(MonteCarlo, { panels: undefined })
    for (const preset of ['basics', 'importance', 'mis']) {
      await figure.set({ preset, samples: 8 })
      const [curve, ...bars] = [...figure.root.querySelectorAll('[data-main] path[data-filled]')].filter((path) =>
        /L/.test(path.getAttribute('d')),
      )
      expect(bars).toHaveLength(8)
      expectClose(bars.reduce((sum, bar) => sum + areaOf(bar), 0) / areaOf(curve), figure.values.estimate, 0.005)
    }
  })

  test('the lobe of cos θ is a ball that rests on the ground', async () => {
    const figure = await mount(MonteCarlo, { panels: undefined, theme: 'light', domain: 'hemisphere', power: 1 })
    const image = await figure.pixels()
    const hits = (pixel) => image.rayThrough(...pixel).distanceToPoint(new Vector3(0, 0.4, 0)) < 0.4
    const isLobe = (pixel) => image.at(...pixel)[1] > image.at(...pixel)[0] + 12
    const clear = image.grid(4).filter((pixel) => new Set(around(pixel).map(hits)).size === 1)
    expect(clear.filter(hits).length).toBeGreaterThan(300)
    expect(clear.filter((pixel) => hits(pixel) !== isLobe(pixel))).toEqual([])
  })

  test('f, p and P follow pointer and keys', async () => {
    const figure = await mount(MonteCarlo, { panels: undefined })
    await figure.drag('Density p', 0, -70)
    expect(figure.values.variance).toBeLessThan(0.3)
    await figure.press('Integrand f', '{ArrowUp>3/}')
    expect(figure.params.power).toBeGreaterThan(2.2)
    await figure.set({ preset: 'hemisphere' })
    await figure.dragTo('Probe P', [0.8, 0.6, 0])
    expectClose(figure.values.sample, 0.6, 0.02)
    await figure.press('Probe P', '{ArrowUp>3/}')
    expect(figure.values.sample).toBeGreaterThan(0.63)
  })
})
