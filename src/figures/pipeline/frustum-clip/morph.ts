import { Box3, Matrix4, Vector3 } from 'three'
import { cubeCorners, homogeneous, mix } from '#math'

/** The longest side of the frustum and the eye together, as drawn. */
const EYE_SPACE_SIZE = 3.9

/**
 * From clip space to the drawing: eye space at 0 and NDC at 1, and with a `squash`, its box at ½. Blending the
 * matrices, not the points, keeps lines straight all the way. NDC is left-handed, so its z is flipped to leave the
 * near face where it was.
 */
export function morphMatrix(projection: Matrix4, morph: number, squash?: Matrix4): Matrix4 {
  const toEye = projection.clone().invert()
  const bounds = new Box3().setFromPoints([new Vector3(), ...cubeCorners(toEye)])
  const centre = bounds.getCenter(new Vector3())
  const scale = EYE_SPACE_SIZE / Math.max(...bounds.getSize(new Vector3()).toArray())
  const fit = new Matrix4().makeScale(scale, scale, scale).setPosition(centre.clone().multiplyScalar(-scale))
  const asEye = fit.clone().multiply(toEye)
  // Scaled so that w is 1 in the middle at every stage, which makes the morph advance evenly.
  const overW = 1 / homogeneous(projection, centre)[3]
  const asNdc = new Matrix4().makeScale(1, 1, -1).multiplyScalar(overW)
  const blend = (from: Matrix4, to: Matrix4, share: number): Matrix4 =>
    new Matrix4().fromArray(mix(from.elements, to.elements, share))
  if (!squash) return blend(asEye, asNdc, morph)
  const asBox = fit.multiply(squash).multiply(toEye).multiplyScalar(overW)
  return morph < 0.5 ? blend(asEye, asBox, 2 * morph) : blend(asBox, asNdc, 2 * morph - 1)
}
