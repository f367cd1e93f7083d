import { OrthographicCamera, PerspectiveCamera, Vector3, type Box3, type Matrix4 } from 'three'
import { boxCorners, NDC_TO_TEXTURE, vec3 } from '#math'
import type { Params } from './params'

export type LightCamera = PerspectiveCamera | OrthographicCamera

/** The light as a camera. Its near and far planes hug the scene, which spends the depth range where it matters. */
export function lightCamera(
  { lightType, lightPosition, coneAngle }: Pick<Params, 'lightType' | 'lightPosition' | 'coneAngle'>,
  bounds: Box3,
): LightCamera {
  const camera = lightType === 'spot' ? new PerspectiveCamera(coneAngle) : new OrthographicCamera()
  camera.position.copy(vec3(lightPosition))
  camera.lookAt(bounds.getCenter(new Vector3()).setY(bounds.min.y * 0.8 + bounds.max.y * 0.2))
  camera.updateMatrixWorld()

  const cornersEye = boxCorners(bounds).map((corner) => corner.applyMatrix4(camera.matrixWorldInverse))
  const distances = cornersEye.map(({ z }) => -z)
  camera.far = Math.max(...distances) + 0.1
  camera.near = Math.min(...distances) - 0.1
  if (camera instanceof PerspectiveCamera) {
    // A light among the objects still needs its near plane in front of it.
    camera.near = Math.max(camera.near, camera.far / 40)
  } else {
    const half = Math.max(...cornersEye.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]), 0.1)
    Object.assign(camera, { left: -half, right: half, bottom: -half, top: half })
  }
  camera.updateProjectionMatrix()
  return camera
}

/** From the world to the map's (s, t, p, q). */
export const shadowMatrixOf = (light: LightCamera): Matrix4 =>
  NDC_TO_TEXTURE.clone().multiply(light.projectionMatrix).multiply(light.matrixWorldInverse)
