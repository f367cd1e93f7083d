import { Triangle, Vector3 } from 'three'
import { clamp, dot, mix, radians, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'

/** The quad is 2 wide. */
export const HALF_HEIGHT = 0.6

/** The left and right edges, as eye x and w. The eye looks down −z, and w = −z. */
function edgesOf({ depths, turn, distance }: Params): [Vec2, Vec2] {
  if (depths)
    return [
      [-0.6, depths[0]],
      [0.6, depths[1]],
    ]
  const across = Math.cos(radians(turn))
  const away = Math.sin(radians(turn))
  return [
    [-across, distance - away],
    [across, distance + away],
  ]
}

/** The quad's point with these texture coordinates, in eye space. */
export function pointAt([left, right]: Vec2[], [s, t]: Vec2): Vec3 {
  const [x, w] = mix(left, right, s)
  return [x, (2 * t - 1) * HALF_HEIGHT, -w]
}

/** The two triangles of one cell, as the texture coordinates of their corners. */
export function cellTriangles(column: number, row: number, cells: number): Vec2[][] {
  const corner = (right: number, up: number): Vec2 => [(column + right) / cells, (row + up) / cells]
  return [
    [corner(0, 0), corner(1, 0), corner(1, 1)],
    [corner(0, 0), corner(1, 1), corner(0, 1)],
  ]
}

const onScreen = ([x, y, z]: Vec3): Vector3 => new Vector3(x / -z, y / -z, 0)

/** What a rasteriser makes of the point that is these shares of the way across and up the quad's image. */
export function interpolate(edges: Vec2[], cells: number, [across, up]: Vec2) {
  const rowAt = (t: number): Vector3 => onScreen(pointAt(edges, [0, t])).lerp(onScreen(pointAt(edges, [1, t])), across)
  const pixel = rowAt(0).lerp(rowAt(1), up)
  const row = clamp(Math.floor(up * cells), 0, cells - 1)
  const candidates = Array.from({ length: cells }, (_, column) => cellTriangles(column, row, cells))
    .flat()
    .map((corners) => {
      const [a, b, c] = corners.map((st) => onScreen(pointAt(edges, st)))
      return { corners, weights: Triangle.getBarycoord(pixel, a, b, c, new Vector3())?.toArray() ?? [-1, 1, 1] }
    })
  const { corners, weights } = candidates.reduce((best, next) =>
    Math.min(...next.weights) > Math.min(...best.weights) ? next : best,
  )

  const blend = (valueAt: (st: Vec2, w: number) => number): number =>
    dot(
      weights,
      corners.map((st) => valueAt(st, -pointAt(edges, st)[2])),
    )
  const linear: Vec2 = [blend(([s]) => s), blend(([, t]) => t)]
  const overW: Vec3 = [blend(([s], w) => s / w), blend(([, t], w) => t / w), blend((_, w) => 1 / w)]
  return { linear, overW, correct: [overW[0] / overW[2], overW[1] / overW[2]] as Vec2, w: 1 / overW[2] }
}

export function model(params: Params) {
  const edges = edgesOf(params)
  return { edges, depths: edges.map(([, w]) => w), ...interpolate(edges, params.subdivisions, params.probe) }
}

export type Result = ReturnType<typeof model>
