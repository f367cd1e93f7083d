import { Matrix3, Triangle, Vector3 } from 'three'
import type { Part } from '../types'

/** The point of an indexed part that is nearest to `target`, with the normal interpolated there. */
export function nearestSurface({ geometry, matrix }: Part, target: Vector3): { point: Vector3; normal: Vector3 } {
  const { position, normal } = geometry.attributes
  const indices = geometry.index!.array
  const local = target.clone().applyMatrix4(matrix.clone().invert())
  const triangle = new Triangle()
  const candidate = new Vector3()
  const point = new Vector3()
  let least = Infinity
  let first = 0
  for (let at = 0; at < indices.length; at += 3) {
    triangle.setFromAttributeAndIndices(position, indices[at], indices[at + 1], indices[at + 2])
    const distance = triangle.closestPointToPoint(local, candidate).distanceToSquared(local)
    if (!(distance < least)) continue
    ;[least, first] = [distance, at]
    point.copy(candidate)
  }
  const corners = [indices[first], indices[first + 1], indices[first + 2]] as const
  const weights =
    triangle.setFromAttributeAndIndices(position, ...corners).getBarycoord(point, new Vector3()) ?? new Vector3(1, 0, 0)
  const blended = Triangle.getInterpolatedAttribute(normal as never, ...corners, weights, new Vector3())
  return { point: point.applyMatrix4(matrix), normal: blended.applyNormalMatrix(new Matrix3().getNormalMatrix(matrix)) }
}
