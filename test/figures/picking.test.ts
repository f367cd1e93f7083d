import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import { expectClose } from '../support/close.ts'
import { posedCases } from '../support/posed.ts'

const pick = (params) => compute('picking', params)

describe('picking', () => {
  test('all three name the same object, away from its outline', async () => {
    const named = new Set()
    await fc.assert(
      fc.asyncProperty(fc.nat(479), fc.nat(359), async (x, y) => {
        const here = await pick({ click: [x, y] })
        expect(here.byColor).toBe(here.byRay)
        // Selection mode sees the whole pixel and not only its centre, so it may differ beside an outline.
        if (here.bySelection !== here.byRay) {
          const beside = await Promise.all(
            [
              [-1, -1],
              [-1, 1],
              [1, -1],
              [1, 1],
            ].map(([dx, dy]) => pick({ click: [Math.abs(x + dx), Math.abs(y + dy)] })),
          )
          expect(beside.map(({ byRay }) => byRay)).toContain(here.bySelection)
        }
        named.add(here.byRay)
      }),
      {
        numRuns: 200,
        examples: Array.from({ length: 14 * 10 }, (_, at) => [15 + 34 * (at % 14), 10 + 35 * Math.floor(at / 14)]),
      },
    )
    expect(named).toEqual(new Set([null, 'model', 'ring', 'ball', 'box', 'table']))
  })

  test('a hit record holds the name stack, and the depth of the ray’s hit', async () => {
    // Small pixels, since a record spans the whole pixel and the ray only its centre.
    const { hitRecords, distance, nearPointEye } = await pick({ windowSize: [1920, 1440], click: [1048, 600] })
    const d = 2 * (1 + distance / Math.hypot(...nearPointEye))
    expect(hitRecords.map(({ names }) => names)).toContainEqual([1, 2])
    expect(hitRecords.at(-1)).toMatchObject({ object: 'model', names: [1, 3] })
    expectClose(hitRecords.at(-1).zMin, (10 * (d - 2)) / (8 * d), 1e-3)
  })

  test('each failure shows as its caption says', async () => {
    const [wide, boxes, unflipped] = await Promise.all(
      ['wide-region', 'bounding-boxes', 'y-not-flipped'].map((preset) => pick({ preset })),
    )
    expect(wide.bySelection).not.toBe(wide.byRay)
    expect([boxes.byRay, boxes.byColor]).toEqual(['ring', 'table'])
    expect(unflipped.byRay).not.toBe((await pick({ preset: 'y-not-flipped', flipY: true })).byRay)
  })

  test('the exercise works out by hand', async () => {
    for (const {
      params: {
        click: [x, y],
        near,
      },
      values,
    } of await posedCases('picking', 6))
      expectClose(values.nearPointEye, [2 * near * ((x + 0.5) / 125 - 1), near * (1 - (y + 0.5) / 62.5), -near])
  })
})
