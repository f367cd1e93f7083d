import { clamp, dot, edgeFunction, testEdges, type Vec2 } from '#math'
import type { Params } from './params'
import { blend, spanAt, testSpan } from './rasterize'

export const centreOf = ([x, y]: Vec2): Vec2 => [x + 0.5, y + 0.5]

export function model({ triangle, neighbor, gridSize, pixel, point, tieRule, method, colors, depths }: Params) {
  const test = method === 'scanline' ? testSpan : testEdges
  const [a, b, c] = triangle
  const second = neighbor && [b, neighbor, c]
  const cells = Array.from({ length: gridSize[0] * gridSize[1] }, (_, index) => {
    const at: Vec2 = [index % gridSize[0], Math.floor(index / gridSize[0])]
    const { covered, weights } = test(triangle, centreOf(at), tieRule)
    const inSecond = second !== null && test(second, centreOf(at), tieRule).covered
    // Strictly between B and C, a centre is inside the pair, so one of the two must draw it.
    const { weights: exact } = testEdges(triangle, centreOf(at), tieRule)
    const isOnSeam =
      second !== null &&
      edgeFunction(b, c, neighbor!) * edgeFunction(b, c, a) < 0 &&
      exact![0] === 0 &&
      exact![1] * exact![2] > 0
    return {
      at,
      color: covered ? blend(colors, weights!) : undefined,
      inSecond,
      isGap: isOnSeam && !covered && !inSecond,
    }
  })

  const probed = (point ?? pixel).map((place, axis) => clamp(Math.floor(place), 0, gridSize[axis] - 1)) as Vec2
  const sample = point ?? centreOf(probed)
  const { edges, weights } = testEdges(triangle, sample, tieRule)
  const found = test(triangle, sample, tieRule)
  const color = found.covered ? blend(colors, found.weights!) : null
  const area = edgeFunction(a, b, c) / 2
  const crossings = spanAt(triangle, sample[1])
  return {
    ...{ cells, second, probed, edges, crossings, area, color },
    point: sample,
    edgeValues: edges.map(({ value }) => value),
    barycentric: weights,
    covered: color !== null,
    depth: color && dot(weights!, depths),
    frontFacing: area === 0 ? null : area > 0,
    span: crossings && crossings.map(({ x }) => x),
    fragmentCount: cells.filter((cell) => cell.color).length,
    drawnTwice: cells.filter((cell) => cell.color && cell.inSecond).length,
    gaps: cells.filter((cell) => cell.isGap).length,
  }
}

export type Result = ReturnType<typeof model>
