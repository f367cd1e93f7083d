import { Vector2, Vector3, type PerspectiveCamera } from 'three'
import { sceneCamera, sketchBounds, surfacesOf, type RayScene } from '#raytracing'
import type { OrbitCamera } from '#stage'

/** Looks at the eye and the objects from the side. Lights may lie outside, so that the rays among the objects are large. */
export function sideCamera(scene: RayScene): OrbitCamera {
  const eye = sceneCamera(scene, 1)
  const bounds = sketchBounds(surfacesOf(scene)).expandByPoint(eye.position)
  const { x, z } = eye.getWorldDirection(new Vector3())
  const size = Math.max(1, bounds.getSize(new Vector3()).length())
  return {
    target: bounds
      .getCenter(new Vector3())
      .add(new Vector3(0, 0.05 * size, 0))
      .toArray(),
    distance: 1.6 * size,
    fovy: 18,
    azimuth: (Math.atan2(-x, -z) * 180) / Math.PI + 84,
    elevation: 20,
    aspect: 1.95,
  }
}

export function imagePlane(camera: PerspectiveCamera, distance: number): Vector3[] {
  const { x, y } = camera.getViewSize(distance, new Vector2())
  return [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].map(([right, up]) => camera.localToWorld(new Vector3((right * x) / 2, (up * y) / 2, -distance)))
}
