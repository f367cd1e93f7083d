import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { loadAsset } from '../../src/assets/load'
import { compute } from '../../src/catalog'
import { model } from '../../src/figures/textures/mesh-parameterization/model'
import { params } from '../../src/figures/textures/mesh-parameterization/params'
import { expectClose } from '../support/close.ts'
import { torusObj } from '../support/gridMesh.ts'

const laidOut = (state) => compute('mesh-parameterization', state)
const defaults = Object.fromEntries(Object.entries(params).map(([name, spec]) => [name, spec.default]))
const inFull = async (state) =>
  model(
    { ...defaults, ...state },
    { model: await loadAsset('model', state.model ?? 'cube'), signal: new AbortController().signal },
  )
const obj = (text) => new File([text.replaceAll(';', '\n')], 'own.obj')

/** A grid of `cells` a side, as an OBJ file. */
function sheetObj(cells, pointAt) {
  const lines = []
  for (let row = 0; row <= cells; row++) {
    for (let column = 0; column <= cells; column++) {
      lines.push(`v ${pointAt(column / cells, row / cells).join(' ')}`)
      const at = 1 + row * (cells + 1) + column
      if (row && column) lines.push(`f ${at - cells - 2} ${at - cells - 1} ${at} ${at - 1}`)
    }
  }
  return obj(lines.join(';'))
}

const facesOf = ({ cut: { indices }, layout }) =>
  Array.from({ length: indices.length / 3 }, (_, face) =>
    [0, 1, 2].map((corner) => [...layout.subarray(2 * indices[3 * face + corner]).slice(0, 2)]),
  )
const turnOf = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

describe('mesh-parameterization', () => {
  test.each([
    { shape: 'face' },
    { shape: 'head' },
    { shape: 'head', charts: 7 },
    ...params.model.options.map((model) => ({ shape: 'model', model })),
  ])('cuts into discs, of which Tutte’s method flips no triangle: %o', async (state) => {
    const result = await inFull({ ...state, method: 'tutte' })
    const { indices, seams, borders } = result.cut
    expect(facesOf(result).filter((corners) => turnOf(...corners) <= 0)).toEqual([])
    expect(result.flippedCount).toBe(0)
    // V − E + F is 1 for a disc.
    const edges = (indices.length + seams.length + borders.length) / 2
    expect(new Set(indices).size - edges + indices.length / 3).toBe(result.chartCount)
  })

  test('Tutte’s method flips nothing between any convex pins, and folds once they dent the outline', async () => {
    const onEllipse = (quarter) =>
      fc.integer({ min: 5, max: 85 }).map((degrees) => {
        const angle = ((90 * quarter + degrees) * Math.PI) / 180
        return [0.5 + 0.5 * Math.cos(angle), 0.5 + 0.2 * Math.sin(angle)]
      })
    await fc.assert(
      fc.asyncProperty(...[0, 1, 2, 3].map(onEllipse), async (pinA, pinB, pinC, pinD) => {
        expect((await laidOut({ method: 'tutte', pinA, pinB, pinC, pinD })).flippedCount).toBe(0)
      }),
      { numRuns: 20 },
    )
    expect((await laidOut({ method: 'tutte', pinA: [0.5, 0.3] })).flippedCount).toBeGreaterThan(0)
  })

  test('a flat or developable mesh unfolds conformally with no distortion', async () => {
    const cone = sheetObj(9, (u, v) => [(1 + v) * Math.cos(4 * u), 2 * v, (1 + v) * Math.sin(4 * u)])
    const askew = sheetObj(6, (u, v) => [u + v * v, v, 2 * (u + v * v) - v])
    for (const state of [
      { shape: 'scroll' },
      { model: 'plane' },
      { model: cone },
      { model: askew },
      { model: 'cube', charts: 6 },
    ]) {
      const { flippedCount, angleDistortion, areaDistortion } = await laidOut({ ...state, method: 'conformal' })
      expectClose([flippedCount, angleDistortion / 100, areaDistortion], [0, 0, 0], 1e-5)
    }
    expect((await laidOut({ model: cone, method: 'harmonic' })).angleDistortion).toBeGreaterThan(5)
  })

  test('measures a projection as worked by hand', async () => {
    // Right isosceles, and then equilateral once z is dropped: 90°, 45° and 45° all become 60°.
    const leaning = obj(`v 0 0 0;v 1 1 0;v 1 0 1;f 1 2 3`)
    expectClose((await laidOut({ model: leaning, method: 'projection' })).angleDistortion, 20, 1e-4)
    // A cube keeps two of its six faces, and the far one is flipped.
    const cube = await laidOut({ model: 'cube', method: 'projection' })
    expectClose([cube.flippedCount, cube.areaDistortion], [2, 2 / 3])
  })

  test('a free vertex sits at the weighted mean of its neighbours', async () => {
    const pins = { pinA: [0.4, 1], pinB: [0, 0.5], pinC: [0.7, 0.1], pinD: [0.9, 0.6] }
    expectClose(
      (await laidOut({ shape: 'tent', method: 'tutte', probe: [-0.2, 0.3, 0.7], ...pins })).vertex,
      [0.5, 0.55],
    )
    // Cotangent weights reproduce a flat mesh, so the middle vertex stays where it is.
    const flat = obj('v .5 1 0;v 0 .5 0;v .5 0 0;v 1 .5 0;v .7 .6 0;f 5 1 2;f 5 2 3;f 5 3 4;f 5 4 1')
    const same = { pinA: [0.5, 1], pinB: [0, 0.5], pinC: [0.5, 0], pinD: [1, 0.5] }
    expectClose(
      (await laidOut({ model: flat, method: 'harmonic', probe: [0.4, 0.2, 0], ...same })).vertex,
      [0.7, 0.6],
      1e-5,
    )
  })

  test('two pins only move a conformal layout, and a third bends it', async () => {
    const rest = await laidOut({})
    const moved = await inFull({ pinA: [0.2, 0.7] })
    expectClose([moved.angleDistortion, moved.areaDistortion], [rest.angleDistortion, rest.areaDistortion], 1e-6)
    const bent = await inFull({ pinA: [0.2, 0.7], pinB: [0.1, 0.1] })
    expectClose(
      bent.cut.pinned.slice(0, 2).map((vertex) => [...bent.layout.slice(2 * vertex, 2 * vertex + 2)]),
      [
        [0.2, 0.7],
        [0.1, 0.1],
      ],
    )
    // A free outline can reach any three pins and keep its angles. The areas pay for it.
    expect(bent.angleDistortion).toBeLessThan(2)
    expect(bent.areaDistortion).toBeGreaterThan(rest.areaDistortion + 0.02)
  })

  test('no texel of an atlas is used twice', async () => {
    const result = await inFull({ shape: 'head', charts: 9 })
    expect(result.chartCount).toBe(9)
    expect(result.layout.every((value) => value > 0 && value < 1)).toBe(true)
    const faces = facesOf(result)
    const uses = Array.from({ length: 900 }, (_, cell) => {
      const texel = [((cell % 30) + 0.37) / 30, (Math.floor(cell / 30) + 0.61) / 30]
      return faces.filter(([a, b, c]) => turnOf(a, b, texel) > 0 && turnOf(b, c, texel) > 0 && turnOf(c, a, texel) > 0)
        .length
    })
    expect(Math.max(...uses)).toBe(1)
    expect(uses.filter(Boolean).length).toBeGreaterThan(300)
  })

  test('lays out awkward meshes', async () => {
    const meshes = [
      'v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 3',
      'v 0 0 0;v 1 0 0;v 0 1 0;f 1 2 3;f 3 2 1',
      'v 0 0 0;v 1 0 0;v 0 1 0;v 0 0 1;f 1 3 2;f 1 2 4;f 2 3 4;f 3 1 4',
      'v 0 0 0;v 1 0 0;v 0 1 0;v 0 0 1;v 0 -1 0;v 2 0 0;f 1 2 3;f 1 2 4;f 2 1 5;f 1 2 6',
      'v 0 0 0;v 1 0 0;v 0 1 0;v -1 0 0;v 0 -1 1;f 1 2 3;f 1 4 5',
    ]
    for (const mesh of meshes) {
      for (const state of [...params.method.options.map((method) => ({ method })), { charts: 5 }]) {
        const values = await laidOut({ model: obj(mesh), ...state })
        expect(
          [values.angleDistortion, values.areaDistortion, ...values.coordinates].every(Number.isFinite),
          mesh,
        ).toBe(true)
        if (state.method === 'tutte') expect(values.flippedCount, mesh).toBe(0)
      }
    }
  })

  test('takes a model up to its limit, and names the limit beyond it', async () => {
    expect(await laidOut({ model: torusObj(125, 80), method: 'tutte' })).toMatchObject({
      flippedCount: 0,
      chartCount: 1,
    })
    await expect(laidOut({ model: torusObj(126, 80) })).rejects.toThrow(
      'torus.obj has 20160 triangles, and this figure lays out at most 20000',
    )
  }, 30_000)
})
