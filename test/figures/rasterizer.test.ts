import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { testSpan } from '../../src/figures/pipeline/rasterizer/rasterize'
import { testEdges } from '../../src/math/edgeFunctions'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const centres = Array.from({ length: 64 }, (_, index) => [(index % 8) + 0.5, (index >> 3) + 0.5])
/** Halves make ties common, and tenths make them inexact. */
const coordinate = fc.oneof(
  fc.integer({ min: 1, max: 15 }).map((value) => value / 2),
  fc.integer({ min: 1, max: 79 }).map((value) => value / 10),
)
const point = fc.tuple(coordinate, coordinate)

describe('rasterizer', () => {
  test.each([testEdges, testSpan])('triangles that tile a square cover each pixel exactly once: %o', (covers) => {
    const tilings = fc.tuple(point, coordinate, coordinate).map(([middle, x, y]) => {
      const rim = [
        [0, 0],
        [x, 0],
        [8, 0],
        [8, y],
        [8, 8],
        [x, 8],
        [0, 8],
        [0, y],
      ]
      // Every other one is wound the other way.
      return rim.map((corner, at) => (at % 2 ? [middle, corner, rim[(at + 1) % 8]] : [corner, middle, rim[at + 1]]))
    })
    fc.assert(
      fc.property(tilings, (triangles) => {
        expect(
          centres.filter(
            (centre) => triangles.filter((triangle) => covers(triangle, centre, 'top-left').covered).length !== 1,
          ),
        ).toEqual([])
      }),
      { numRuns: 400 },
    )
  })

  test('scanlines give the same fragments as edge functions, under every tie rule', () =>
    fc.assert(
      fc.property(fc.tuple(point, point, point), fc.constantFrom('top-left', 'all', 'none'), (triangle, rule) => {
        for (const centre of centres) {
          const [byEdges, bySpan] = [testEdges, testSpan].map((method) => method(triangle, centre, rule))
          expect(bySpan.covered).toBe(byEdges.covered)
          if (byEdges.covered) expectClose(bySpan.weights, byEdges.weights, 1e-7)
        }
      }),
      { numRuns: 300 },
    ))

  test('top and left edges own their ties, and the other rules fail on a shared edge', async () => {
    const triangle = [
      [0.5, 0.5],
      [4.5, 4.5],
      [0.5, 4.5],
    ]
    expect(
      [
        [0.5, 2.5],
        [2.5, 4.5],
        [2.5, 2.5],
      ].map((centre) => testEdges(triangle, centre, 'top-left').covered),
    ).toEqual([true, true, false])
    expect(await compute('rasterizer', { preset: 'shared-edge' })).toMatchObject({ drawnTwice: 0, gaps: 0 })
    expect(await compute('rasterizer', { preset: 'drawn-twice' })).toMatchObject({ drawnTwice: 10, gaps: 0 })
    expect(await compute('rasterizer', { preset: 'gap' })).toMatchObject({ drawnTwice: 0, gaps: 8 })
  })

  test('the exercise works out by hand', async () => {
    for (const {
      params: {
        triangle: [a, b],
        pixel,
        depths,
      },
      values,
    } of await posedCases('rasterizer')) {
      const beta = (pixel[0] + 0.5 - a[0]) / (b[0] - a[0])
      const gamma = (pixel[1] + 0.5 - a[1]) / 10
      expectClose(values.barycentric, [1 - beta - gamma, beta, gamma])
      expectClose(values.depth, depths[0] + beta * (depths[1] - depths[0]) + gamma * (depths[2] - depths[0]))
    }
  })
})
