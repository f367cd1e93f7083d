import { cross, lengthOf, minus, plus, unit, type Vec2, type Vec3 } from '#math'

/** Sixteen control points, with u running fastest. */
export type Net = Vec3[]

/** The cubic Bernstein polynomials. */
export const weightsAt = (t: number): number[] => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t), t ** 3]

/** Their derivatives. */
const slopesAt = (t: number): number[] => [
  -3 * (1 - t) ** 2,
  3 * (1 - t) * (1 - 3 * t),
  3 * t * (2 - 3 * t),
  3 * t ** 2,
]

export const weighted = (points: Vec3[], weights: number[]): Vec3 =>
  points.reduce((sum, point, index) => plus(sum, point, weights[index]), [0, 0, 0])

export const curveAt = (points: Vec3[], t: number): Vec3 => weighted(points, weightsAt(t))

export const rowsOf = (net: Net): Vec3[][] => [0, 4, 8, 12].map((start) => net.slice(start, start + 4))

export const transposed = (net: Net): Net => net.map((_, index) => net[4 * (index % 4) + (index >> 2)])

/** Each row is a curve in u. Their four points at one u are the control points of a curve in v. */
export const curveAcross = (net: Net, u: number): Vec3[] => rowsOf(net).map((row) => curveAt(row, u))

export interface SurfacePoint {
  point: Vec3
  tangentU: Vec3
  tangentV: Vec3
  /** Null where the two tangents are in line. */
  normal: Vec3 | null
}

export function surfaceAt(net: Net, [u, v]: Vec2): SurfacePoint {
  const across = curveAcross(net, u)
  const tangentU = curveAt(
    rowsOf(net).map((row) => weighted(row, slopesAt(u))),
    v,
  )
  const tangentV = weighted(across, slopesAt(v))
  const product = cross(tangentU, tangentV)
  const isFlattened = lengthOf(product) <= 1e-12 * lengthOf(minus(tangentU, tangentV)) ** 2 + 1e-24
  return { point: curveAt(across, v), tangentU, tangentV, normal: isFlattened ? null : unit(product) }
}

/** The patch that goes on from the edge u = 1. Its second column continues the last legs in a line, unless `crease` lifts it. */
export function neighbourOf(net: Net, crease: number): Net {
  return rowsOf(net).flatMap(([first, , third, edge]) => {
    const far: Vec3 = [2 * edge[0] - first[0], first[1], 2 * edge[2] - first[2]]
    const second = plus(plus(edge, minus(edge, third)), [0, crease, 0])
    return [edge, second, weighted([edge, far], [1 / 3, 2 / 3]), far]
  })
}
