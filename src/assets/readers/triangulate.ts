import { ShapeUtils, Vector2, Vector3 } from 'three'

const TRIANGLE = [0, 1, 2]

/** The polygon's normal, as long as twice its area. */
function areaVector(points: Vector3[]): Vector3 {
  const sum = new Vector3()
  const cross = new Vector3()
  for (let at = 1; at + 1 < points.length; at++) sum.add(cross.crossVectors(points[at], points[at + 1]))
  return sum
}

function isConvex(points: Vector3[], normal: Vector3): boolean {
  const first = new Vector3()
  const second = new Vector3()
  return points.every((point, at) => {
    first.subVectors(points[(at + 1) % points.length], point)
    return first.cross(second.subVectors(points[(at + 2) % points.length], point)).dot(normal) >= 0
  })
}

const fan = (corners: number[]): number[] =>
  corners.slice(2).flatMap((corner, at) => [corners[0], corners[at + 1], corner])

/**
 * Ear clipping leaves out corners that lie on an edge or where the outline crosses itself. Each gap between the
 * corners that it used is closed with a fan.
 */
function closeGaps(triangles: number[], count: number): number[] {
  const used = [...new Set(triangles)].sort((a, b) => a - b)
  const gaps = used.flatMap((from, at) => {
    const to = used[at + 1] ?? used[0] + count
    return fan(Array.from({ length: to - from + 1 }, (_, step) => (from + step) % count))
  })
  const closed = triangles.concat(gaps)
  // An outline that touches itself needs fewer triangles to be covered.
  while (closed.length < 3 * (count - 2)) closed.push(0, 0, 0)
  return closed
}

/** Splits a polygon of n corners, convex or not, into n − 2 triangles of its own winding. Returns places in `polygon`. */
export function triangulate(polygon: number[], positions: ArrayLike<number>): number[] {
  if (polygon.length === 3) return TRIANGLE
  const origin = new Vector3().fromArray(positions, polygon[0] * 3)
  const points = polygon.map((vertex) => new Vector3().fromArray(positions, vertex * 3).sub(origin))
  const normal = areaVector(points)
  const asFan = (): number[] => (polygon.length === 4 ? [0, 1, 2, 0, 2, 3] : fan([...polygon.keys()]))
  if (!Number.isFinite(normal.lengthSq()) || isConvex(points, normal)) return asFan()

  const across = (points.find((point) => point.lengthSq() > 0) ?? origin).clone().normalize()
  const up = normal.normalize().cross(across)
  const flat = points.map((point) => new Vector2(point.dot(across), point.dot(up)))
  const triangles = ShapeUtils.triangulateShape([...flat], []).flatMap(([a, b, c]) =>
    ShapeUtils.isClockWise([flat[a], flat[b], flat[c]]) ? [a, c, b] : [a, b, c],
  )
  const closed = triangles.length > 0 ? closeGaps(triangles, polygon.length) : []
  return closed.length === 3 * (polygon.length - 2) ? closed : asFan()
}
