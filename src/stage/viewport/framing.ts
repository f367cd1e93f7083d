import { Box3, Sphere, Vector3 } from 'three'
import type { Vec3 } from '../../math/tuples'
import { vec3, type Point } from '../../math/vectors'
import type { OrbitCamera } from './camera'

export interface Framing {
  centre: Vec3
  radius: number
}

/** A ball around the points. It changes in steps, so that a small change of the points does not move the picture. */
export function framingOf(points: Point[]): Framing {
  const { center } = new Box3().setFromPoints(points.map(vec3)).getBoundingSphere(new Sphere())
  const reach = Math.max(1e-3, ...points.map((point) => center.distanceTo(vec3(point))))
  const radius = 2 ** (Math.ceil(4 * Math.log2(reach)) / 4)
  const step = radius / 8
  return { centre: new Vector3().copy(center).divideScalar(step).round().multiplyScalar(step).toArray(), radius }
}

/** `zoom` above 1 suits a flat or long subject, which leaves much of its ball empty. */
export const cameraAround = (
  { centre, radius }: Framing,
  azimuth: number,
  elevation: number,
  zoom = 1,
): OrbitCamera => ({
  target: centre,
  distance: radius * 4.3,
  fovy: 22 / zoom,
  azimuth,
  elevation,
})

/** A camera that just takes in a flat subject in the plane z = 0, and `margin` round it. */
export function cameraFacing(points: Point[], margin: number, azimuth: number, elevation: number): OrbitCamera {
  const box = new Box3().setFromPoints(points.map(vec3)).expandByScalar(margin)
  const { x: width, y: height } = box.getSize(new Vector3())
  const target = box.getCenter(new Vector3()).toArray()
  return { target, distance: 3.05 * height, fovy: 20, azimuth, elevation, aspect: width / height }
}
