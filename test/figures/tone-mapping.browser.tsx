import { describe, expect, test } from 'vitest'
import { ToneMapping } from '../../src'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { mount } from '../support/mount.tsx'

const CURVES = {
  clamp: (x) => x,
  reinhard: (x) => 1 - 1 / (1 + x),
  filmic: (x) => (0.9036 * x * x + 0.018 * x) / (0.8748 * x * x + 0.354 * x + 0.14),
}

describe('tone-mapping', () => {
  test('the probed pixel equals the curve', async () => {
    const figure = await mount(ToneMapping, { compare: false }, 500)
    for (const [operator, curve] of Object.entries(CURVES)) {
      for (const [pixel, exposure, gamma] of [
        [[322, 290], -2, 2.2],
        [[90, 190], 1, 1.6],
      ]) {
        await figure.set({ operator, pixel, exposure, gamma })
        const expected = figure.values.radiance.map(
          (channel) => Math.min(curve(channel * 2 ** exposure), 1) ** (1 / gamma),
        )
        expectClose(figure.values.color, expected)
        expectClose(
          (await figure.pixels()).at(...pixel),
          expected.map((channel) => 255 * channel),
          1,
          operator,
        )
      }
    }
    await figure.drag('Probe', 30, 0)
    await figure.press('Probe', '{ArrowUp}')
    expect([figure.params.pixel[0] > 110, figure.params.pixel[1] > 190]).toEqual([true, true])
  })

  test('adaptation ends at middle grey, and closes 1 − 1/e of the gap each second', async () => {
    const after = (elapsed) => compute('tone-mapping', { adaptation: 'average', elapsed })
    const [start, second, end] = await Promise.all([0, 1, 60].map(after))
    expectClose(end.scale * end.averageLuminance, 0.18)
    expectClose(Math.log(end.scale / second.scale) / Math.log(end.scale / start.scale), 1 / Math.E)
  })
})
