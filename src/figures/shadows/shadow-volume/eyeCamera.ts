import { PerspectiveCamera } from 'three'
import type { Vec3 } from '#math'

const NEAR = 0.2
/** Keeps points at infinity just inside the far plane, in spite of rounding. */
const MARGIN = 1e-5

/** The eye. Its far plane is at infinity, or it would clip the far caps that depth-fail counts. */
export function eyeCamera(position: Vec3, aspect: number): PerspectiveCamera {
  const camera = new PerspectiveCamera(52, aspect, NEAR)
  // A narrow picture keeps the width of view, rather than crop the scene.
  camera.zoom = Math.min(1, aspect / 1.1)
  camera.updateProjectionMatrix()
  camera.position.set(...position)
  camera.lookAt(0, 1.05, 0.2)
  camera.updateMatrixWorld()
  camera.projectionMatrix.elements[10] = MARGIN - 1
  camera.projectionMatrix.elements[14] = (MARGIN - 2) * NEAR
  camera.projectionMatrixInverse.copy(camera.projectionMatrix).invert()
  camera.userData.distanceRange = [-3, 3].map((offset) => camera.position.length() + offset)
  return camera
}
