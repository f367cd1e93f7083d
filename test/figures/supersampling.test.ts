import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { CONES } from '../../src/figures/rays/supersampling/cone'
import { makeTile, POISSON_SPACING } from '../../src/figures/rays/supersampling/patterns'
import { SCENES } from '../../src/figures/rays/supersampling/scenes'
import { expectClose } from '../support/close.ts'

const sample = (params) => compute('supersampling', params)

describe('supersampling', () => {
  test.each([1, 4, 9, 16, 25, 49, 64, 256])('%d jittered samples have one in each stratum', (count) => {
    const { offsets, side } = makeTile('jittered', count, count)
    const strata = new Set()
    for (let at = 0; at < offsets.length; at += 2)
      strata.add(
        [Math.floor(at / 2 / count), ...[0, 1].map((axis) => Math.floor(offsets[at + axis] * Math.sqrt(count)))].join(),
      )
    expect(strata.size).toBe(side * side * count)
    expect([Math.min(...offsets) >= 0, Math.max(...offsets) < 1]).toEqual([true, true])
  })

  test.each([1, 4, 9, 16, 49, 64, 256])(
    '%d Poisson-disk samples keep their distance, across pixels and tiles',
    (count) => {
      const { offsets, side } = makeTile('poisson', count, 7)
      const points = Array.from({ length: offsets.length / 2 }, (_, index) => {
        const pixel = Math.floor(index / count)
        return [(pixel % side) + offsets[2 * index], Math.floor(pixel / side) + offsets[2 * index + 1]]
      })
      const apart = (a, b) => Math.min(Math.abs(a - b), side - Math.abs(a - b))
      let least = Infinity
      points.forEach(([x, y], index) => {
        for (let other = 0; other < index; other++)
          least = Math.min(least, apart(x, points[other][0]) ** 2 + apart(y, points[other][1]) ** 2)
      })
      expectClose(Math.sqrt(least * count), POISSON_SPACING + 0.005, 0.0051)
    },
  )

  test('random error falls as N^−½, and jittered error faster', async () => {
    const slope = async (pattern) => {
      const squared = async (samples) => {
        const runs = await Promise.all(
          [1, 2, 3, 4, 5, 6].map((seed) => sample({ scene: 'edge', pattern, samples, seed })),
        )
        return runs.reduce((sum, { error }) => sum + error ** 2, 0)
      }
      return Math.log((await squared(256)) / (await squared(4))) / Math.log(64) / 2
    }
    expectClose(await slope('random'), -0.5, 0.04)
    // Along an edge, only √N of the strata are in doubt.
    expectClose(await slope('jittered'), -0.75, 0.04)
  })

  test('a regular grid on the edge gives what the exercise works by hand', async () => {
    const { estimate, reference, minimumDistance } = await sample({
      scene: 'edge',
      pattern: 'regular',
      samples: 4,
      pixel: [101, 65],
    })
    expect([estimate, minimumDistance]).toEqual([0.5, 0.5])
    expectClose(reference, 0.375, 0.002)
  })

  test('a regular grid’s points are the centres of the pixel’s cells', async () => {
    const { samplePoints } = await sample({ pattern: 'regular', samples: 4, pixel: [101, 65] })
    expect(samplePoints.map(String).sort()).toEqual(['0.25,0.25', '0.25,0.75', '0.75,0.25', '0.75,0.75'])
  })

  test('adaptive sampling spends its samples on the edge', async () => {
    const at = (pixel) => sample({ scene: 'edge', pattern: 'adaptive', samples: 256, pixel })
    const onEdge = await at([101, 65])
    const inside = await at([101, 20])
    expect([inside.estimate, inside.samplePoints.length]).toEqual([1, 4])
    expectClose(onEdge.estimate, 0.375, 0.02)
    expect(onEdge.samplePoints.length).toBeLessThan(17 ** 2 / 2)
  })

  test('a count that no grid can make is refused', () =>
    expect(sample({ samples: 10 })).rejects.toThrow('it must be a square'))

  test('a 3 × 3 grid counts ninths, and adaptive sampling stops at the power of 4 below', async () => {
    // The edge crosses this pixel from height ¼ to ½, so only the lowest row of samples is under it.
    const atEdge = { scene: 'edge', pixel: [101, 65] }
    expectClose((await sample({ ...atEdge, pattern: 'regular', samples: 9 })).estimate, 3 / 9)
    expect(await sample({ ...atEdge, pattern: 'adaptive', samples: 49 })).toEqual(
      await sample({ ...atEdge, pattern: 'adaptive', samples: 16 }),
    )
  })

  test.each([
    ['edge', 0.005],
    ['zone-plate', 0.01],
    ['checkerboard', 0.03],
  ])('a cone gives the mean of the %s over its disc', (scene, tolerance) => {
    const steps = Array.from({ length: 90 }, (_, index) => (index + 0.5) / 45 - 1)
    const disc = steps.flatMap((x) => steps.map((y) => [x, y])).filter(([x, y]) => x * x + y * y < 1)
    const pixels = Array.from({ length: 120 }, (_, index) => {
      const x = ((index * 37) % 160) + 0.5
      return [x, (scene === 'edge' ? Math.floor(40 + x / 4) : index) + 0.5]
    })
    const radius = Math.sqrt(1 / Math.PI)
    const means = pixels.map(
      ([x, y]) =>
        disc.reduce((sum, [right, up]) => sum + SCENES[scene](x + radius * right, y + radius * up), 0) / disc.length,
    )
    expect(means.filter((mean) => mean > 0.05 && mean < 0.95).length).toBeGreaterThan(30)
    expectClose(
      pixels.map((pixel) => CONES[scene](...pixel)),
      means,
      tolerance,
    )
  })
})
