import { Box3, Matrix4, Vector3 } from 'three'
import { cubeCorners, homogeneous, mix } from '#math'

/** The longest side of the frustum and the eye together, as drawn. */
const EYE_SPACE_SIZE = 3.9

/**
 * From clip space to the drawing: eye space at 0 and NDC at 1. Blending the two matrices, not the points, keeps
 * lines straight all the way. NDC is left-handed, so its z is flipped to leave the near face where it was.
 */
export function morphMatrix(projection: Matrix4, morph: number): Matrix4 {
  const toEye = projection.clone().invert()
  const bounds = new Box3().setFromPoints([new Vector3(), ...cubeCorners(toEye)])
  const centre = bounds.getCenter(new Vector3())
  const scale = EYE_SPACE_SIZE / Math.max(...bounds.getSize(new Vector3()).toArray())
  const asEye = new Matrix4()
    .makeScale(scale, scale, scale)
    .setPosition(centre.clone().multiplyScalar(-scale))
    .multiply(toEye)
  // Scaled so that w is 1 in the middle at both ends, which makes the morph advance evenly.
  const asNdc = new Matrix4().makeScale(1, 1, -1).multiplyScalar(1 / homogeneous(projection, centre)[3])
  return new Matrix4().fromArray(mix(asEye.elements, asNdc.elements, morph))
}
