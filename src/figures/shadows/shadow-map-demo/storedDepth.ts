import { Plane, Ray, Vector3, type Matrix4 } from 'three'
import { castRay, type Part } from '#assets'
import { clamp, type Vec2 } from '#math'
import type { Params } from './params'

/** Polygon offset's r: one step of a 24-bit buffer. It is the GPU's to choose, and some take twice this. */
const DEPTH_STEP = 2 ** -24

/** What polygon offset adds to the depths of a triangle. */
export function offsetOf(corners: Vector3[], shadowMatrix: Matrix4, params: Params): number {
  // In the map's space the triangle is still flat, and its normal gives the change of depth per texel.
  const [a, b, c] = corners.map((corner) => corner.clone().applyMatrix4(shadowMatrix))
  const { normal } = new Plane().setFromCoplanarPoints(a, b, c)
  const slope = Math.max(Math.abs(normal.x), Math.abs(normal.y)) / Math.max(Math.abs(normal.z), 1e-9) / params.mapSize
  return params.offsetFactor * slope + params.offsetUnits * DEPTH_STEP
}

/** What the depth pass writes into one texel: the nearest surface on the ray through its centre. */
export function storedAt(
  [column, row]: Vec2,
  parts: Part[],
  shadowMatrix: Matrix4,
  params: Params,
): { depth: number; point?: Vector3 } {
  const { mapSize } = params
  const toWorld = shadowMatrix.clone().invert()
  const [onNear, onFar] = [0, 1].map((depth) =>
    new Vector3((column + 0.5) / mapSize, (row + 0.5) / mapSize, depth).applyMatrix4(toWorld),
  )
  const hit = castRay(parts, new Ray(onNear, onFar.clone().sub(onNear).normalize()), 0, onNear.distanceTo(onFar))
  if (!hit) return { depth: 1 }
  const depth = hit.point.clone().applyMatrix4(shadowMatrix).z + offsetOf(hit.corners, shadowMatrix, params)
  return { depth: clamp(depth, 0, 1), point: hit.point }
}
