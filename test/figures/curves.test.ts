import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { compute } from '../../src/catalog'
import * as kit from '../../src/kit'
import { expectClose } from '../support/close.ts'

const ARCH = [
  [0, 0],
  [0, 1],
  [1, 1],
  [1, 0],
]
const SEVEN = [
  [0, 0],
  [1, 3],
  [3, 4],
  [4, 2],
  [7, 3],
  [8, -1],
  [9, 1],
]
const at = (params) => compute('curves', params)

/** Cox and de Boor's recursion for one basis function, which shares nothing with the figure's triangle. */
function basis(knots, index, degree, u) {
  if (degree === 0) return Number(knots[index] <= u && u < knots[index + 1])
  const ramp = (from, to) => (knots[to] === knots[from] ? 0 : (u - knots[from]) / (knots[to] - knots[from]))
  return (
    ramp(index, index + degree) * basis(knots, index, degree - 1, u) +
    ramp(index + degree + 1, index + 1) * basis(knots, index + 1, degree - 1, u)
  )
}

describe('curves', () => {
  test('a Bézier arch has its closed-form point, tangent, weights and length', async () => {
    const values = await at({ points: ARCH, t: 0.5 })
    expectClose([values.point, values.tangent, values.length], [0.5, 0.75, 1.5, 0, 2])
    expectClose(values.weights, [1 / 8, 3 / 8, 3 / 8, 1 / 8])
  })

  test('each basis has its textbook weights', async () => {
    expectClose((await at({ basis: 'b-spline', t: 0 })).weights, [1 / 6, 2 / 3, 1 / 6, 0])
    expectClose((await at({ basis: 'b-spline', points: SEVEN, t: 0.5 })).weights, [0, 0, 1 / 6, 2 / 3, 1 / 6, 0, 0])
    expectClose((await at({ basis: 'catmull-rom', t: 0.5 })).weights, [-1 / 16, 9 / 16, 9 / 16, -1 / 16])
    expectClose((await at({ basis: 'hermite', t: 0.25 })).weights, [27 / 32, 9 / 64, 5 / 32, -3 / 64])
    expectClose((await at({ basis: 'hermite', points: SEVEN.slice(0, 4), t: 1 })).tangent, SEVEN[3])
  })

  test('a NURBS curve with any knots and weights equals the sum of its basis functions', async () => {
    const knots = [0, 0.5, 1, 1.5, 2, 2, 3.5, 4, 6, 6, 7]
    const pointWeights = [1, 2, 0.5, 3, 1, 0.7, 1]
    for (const t of [0, 0.13, 0.41, 0.9]) {
      const raw = pointWeights.map((w, index) => w * basis(knots, index, 3, 1.5 + 2.5 * t))
      const total = raw.reduce((sum, one) => sum + one)
      expectClose(
        (await at({ points: SEVEN, knots, pointWeights, t })).weights,
        raw.map((one) => one / total),
      )
    }
  })

  test('the NURBS circle has one radius, one curvature and a length of 2π', async () => {
    for (const t of [0, 0.07, 0.25, 0.6, 1]) {
      const { point, curvature, length } = await at({ preset: 'circle', t })
      expectClose([Math.hypot(...point), curvature, length], [1, 1, 2 * Math.PI], 1e-6)
    }
  })

  test.each(['bezier', 'hermite', 'catmull-rom', 'b-spline', 'nurbs'])(
    '%s: the tangent is the slope of the points',
    async (basis) => {
      const params = { basis, points: SEVEN, pointWeights: [1, 3, 0.5] }
      const [before, here, after] = await Promise.all(
        [-1e-6, 0, 1e-6].map((shift) => at({ ...params, t: 0.37 + shift })),
      )
      expectClose(
        here.tangent,
        after.point.map((one, axis) => (one - before.point[axis]) / 2e-6),
        1e-5,
      )
    },
  )

  test.each([
    ['c0', [false, false, false]],
    ['g1', [true, false, false]],
    ['c1', [true, true, false]],
    ['c2', [true, true, true]],
  ])('the join %s keeps just what it promises of direction, velocity and curvature', async (join, kept) => {
    const [a, b] = await Promise.all([-1e-9, 0].map((shift) => at({ points: SEVEN, join, t: 0.5 + shift })))
    const measures = ({ tangent: [x, y], curvature }) => [Math.atan2(y, x), x, curvature]
    expectClose(a.point, b.point, 1e-6)
    expect(measures(a).map((one, index) => Math.abs(one - measures(b)[index]) < 1e-5)).toEqual(kept)
  })

  test('knots that do not fit, and too few points, are refused with the cause', async () => {
    await expect(at({ knots: [0, 1, 2, 3] })).rejects.toThrow('points + degree + 1 knots')
    await expect(at({ basis: 'catmull-rom', points: '0,0 1,1 2,0' })).rejects.toThrow('at least four points')
  })

  test('it uses nothing that the published kit lacks', () => {
    const folder = 'src/figures/geometry/curves'
    const source = readdirSync(folder)
      .map((name) => readFileSync(`${folder}/${name}`, 'utf8'))
      .join('\n')
    const names = [...source.matchAll(/^import \{([^}]*)\} from '#/gm)].flatMap(([, list]) =>
      list.split(',').map((name) => name.trim()),
    )
    expect(names).toContain('Timeline')
    expect(names.filter((name) => name && !name.startsWith('type ') && !(name in kit))).toEqual([])
  })
})
