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

  test('call by call, a record is written by the call after its draw, with the names from before', async () => {
    const states = await Promise.all(Array.from({ length: 17 }, (_, event) => pick({ event })))
    expect(states.map(({ nameStack }) => nameStack.join(''))).toEqual(',,,,1,1,12,12,13,13,14,14,15,15,1,,'.split(','))
    // The click is on the model, with the box behind it. They are drawn by calls 9 and 7.
    expect(states.map(({ selectBuffer }) => selectBuffer.length / 5).join('')).toBe('00000000112222222')
    const { selectBuffer, distance, rayOrigin, rayDirection } = await pick({})
    expect(selectBuffer).toEqual(states[16].selectBuffer)
    const [count, zMin, , ...names] = selectBuffer.slice(5)
    expect([count, names]).toEqual([2, [1, 3]])

    // The ray's hit gives the same depth by another road.
    const eye = [0, 2.5, 6]
    const sight = [0, -1.9, -6].map((part) => part / Math.hypot(1.9, 6))
    const away = sight.reduce(
      (sum, part, axis) => sum + part * (rayOrigin[axis] + distance * rayDirection[axis] - eye[axis]),
      0,
    )
    expectClose(zMin / (2 ** 32 - 1), (10 / 8) * (1 - 2 / away), 2e-3)
  })
})
