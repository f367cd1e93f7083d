import { ShapeUtils, Vector2, Vector3 } from 'three'

/** Splits a polygon, convex or not, into triangles of its own winding. Returns indices into `polygon`. */
export function triangulate(polygon: number[], positions: ArrayLike<number>): number[] {
  if (polygon.length === 3) return [0, 1, 2]
  const points = polygon.map((vertex) => new Vector3().fromArray(positions, vertex * 3))
  const after = (index: number, steps: number): Vector3 => points[(index + steps) % points.length]
  const normal = points.reduce(
    (sum, point, index) => sum.add(point.clone().sub(points[0]).cross(after(index, 1).clone().sub(points[0]))),
    new Vector3(),
  )
  const turnsLeft = (point: Vector3, index: number): boolean =>
    after(index, 1).clone().sub(point).cross(after(index, 2).clone().sub(point)).dot(normal) >= 0
  if (points.every(turnsLeft)) return points.slice(2).flatMap((_, index) => [0, index + 1, index + 2])

  const across = points
    .find((point) => !point.equals(points[0]))!
    .clone()
    .sub(points[0])
    .normalize()
  const up = normal.normalize().cross(across)
  const flat = points.map((point) => new Vector2(point.dot(across), point.dot(up)))
  return ShapeUtils.triangulateShape([...flat], []).flatMap(([a, b, c]) =>
    ShapeUtils.isClockWise([flat[a], flat[b], flat[c]]) ? [a, c, b] : [a, b, c],
  )
}
