import { Matrix4, Plane, Vector3 } from 'three'
import { acrossNormal, vec3, type Vec2, type Vec4 } from '#math'
import type { Params } from './params'

/** The silvered side faces this point, among the objects. */
const FRONT = new Vector3(0, 0.6, 0.4)

/** Any multiple of (a, b, c, d) is the same plane. This one has a unit normal that points to the side of `front`. */
export function unitPlane([a, b, c, d]: Vec4, front: Vector3): Plane {
  const plane = new Plane(new Vector3(a, b, c), d).normalize()
  return plane.distanceToPoint(front) < 0 ? plane.negate() : plane
}

/** p′ = p − 2 (n · p + d) n: back along the normal by twice the distance from the plane. */
export function reflectionIn({ normal: { x: a, y: b, z: c }, constant: d }: Plane): Matrix4 {
  // prettier-ignore
  return new Matrix4(
    1 - 2 * a * a,    -2 * a * b,    -2 * a * c, -2 * a * d,
       -2 * a * b, 1 - 2 * b * b,    -2 * b * c, -2 * b * d,
       -2 * a * c,    -2 * b * c, 1 - 2 * c * c, -2 * c * d,
                0,             0,             0,          1,
  )
}

/** From the mirror's own space (x right, y up, z along the normal) to the world. It stands as near the origin as it can. */
export function mirrorFrame(plane: Plane, [, height]: Vec2): Matrix4 {
  const { right, up } = acrossNormal(plane.normal)
  const centre = plane.projectPoint(new Vector3(0, height / 2 + 0.08, 0), new Vector3())
  return new Matrix4().makeBasis(right, up, plane.normal).setPosition(centre)
}

export function placeMirror(params: Pick<Params, 'plane' | 'mirrorSize' | 'lightPosition'>) {
  const plane = unitPlane(params.plane, FRONT)
  const reflection = reflectionIn(plane)
  const reflectedLight = vec3(params.lightPosition).applyMatrix4(reflection).toArray()
  return { plane, reflection, reflectedLight, toWorld: mirrorFrame(plane, params.mirrorSize) }
}
