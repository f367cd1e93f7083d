import { Matrix3, Triangle, Vector3, type BufferGeometry } from 'three'
import type { Part } from '../types'

/** The point of an indexed geometry that is nearest to `target`, with its triangle and the weights of that one's corners. */
export function nearestTriangle(
  { index, attributes: { position } }: BufferGeometry,
  target: Vector3,
): { triangle: number; point: Vector3; weights: Vector3 } {
  const indices = index!.array
  const corners = new Triangle()
  const candidate = new Vector3()
  const weights = new Vector3()
  let nearest = { triangle: 0, point: new Vector3(), weights: new Vector3(1, 0, 0) }
  let least = Infinity
  for (let at = 0; at < indices.length; at += 3) {
    corners.setFromAttributeAndIndices(position, indices[at], indices[at + 1], indices[at + 2])
    const distance = corners.closestPointToPoint(target, candidate).distanceToSquared(target)
    // A triangle of no area has no weights.
    if (!(distance < least && corners.getBarycoord(candidate, weights))) continue
    least = distance
    nearest = { triangle: at / 3, point: candidate.clone(), weights: weights.clone() }
  }
  return nearest
}

/** The point of an indexed part that is nearest to `target`, with the normal interpolated there. */
export function nearestSurface({ geometry, matrix }: Part, target: Vector3): { point: Vector3; normal: Vector3 } {
  const { triangle, point, weights } = nearestTriangle(geometry, target.clone().applyMatrix4(matrix.clone().invert()))
  const [a, b, c] = geometry.index!.array.slice(3 * triangle, 3 * triangle + 3)
  const blended = Triangle.getInterpolatedAttribute(
    geometry.attributes.normal as never,
    a,
    b,
    c,
    weights,
    new Vector3(),
  )
  return { point: point.applyMatrix4(matrix), normal: blended.applyNormalMatrix(new Matrix3().getNormalMatrix(matrix)) }
}
