// The ways to write a rotation. Angles are in degrees, by the right-hand rule, and a quaternion is (x, y, z, w).
import { Matrix4, Quaternion } from 'three'
import { degrees, radians, scaled, unit, type Vec3, type Vec4 } from '#math'

/** The vector part is the axis times the sine of half the angle, and w is the cosine. */
export function fromAxisAngle([x, y, z, angle]: Vec4): Quaternion {
  const half = radians(angle) / 2
  return new Quaternion(...scaled(unit([x, y, z]), Math.sin(half)), Math.cos(half))
}

/** The angle is from 0 to 360. No turn at all has any axis, and gets y. */
export function toAxisAngle({ x, y, z, w }: Quaternion): Vec4 {
  const sine = Math.hypot(x, y, z)
  const axis: Vec3 = sine > 1e-12 ? unit([x, y, z]) : [0, 1, 0]
  return [...axis, 2 * degrees(Math.atan2(sine, w))]
}

export const negated = ({ x, y, z, w }: Quaternion): Quaternion => new Quaternion(-x, -y, -z, -w)

/** Of q and −q, which are the same rotation, the one nearer to `other`. Rounding does not break a tie. */
export const nearerTo = (other: Quaternion, q: Quaternion): Quaternion => (q.dot(other) < -1e-12 ? negated(q) : q)

/** The rotation, about an axis fixed in the world, that takes one pose to another. */
export const turnBetween = (from: Quaternion, to: Quaternion): Quaternion => to.clone().multiply(from.clone().invert())

export const matrixOf = (q: Quaternion): Matrix4 => new Matrix4().makeRotationFromQuaternion(q)

/** Each gimbal's pose, from the outside in: yaw about y, then pitch about the new z, then roll about the nose, x. */
export function gimbalPoses([yaw, pitch, roll]: Vec3): Quaternion[] {
  const outer = fromAxisAngle([0, 1, 0, yaw])
  const middle = outer.clone().multiply(fromAxisAngle([0, 0, 1, pitch]))
  return [outer, middle, middle.clone().multiply(fromAxisAngle([1, 0, 0, roll]))]
}

/** Yaw, pitch and roll, with the pitch within ±90°. In gimbal lock only yaw ± roll is known, and roll is taken as 0. */
export function toEuler(q: Quaternion): Vec3 {
  const [noseX, noseY, noseZ, , , upY, , , wingX, wingY, wingZ] = matrixOf(q).elements
  const level = Math.hypot(noseX, noseZ)
  const pitch = Math.atan2(noseY, level)
  if (level < 1e-9) return [degrees(Math.atan2(wingX, wingZ)), degrees(pitch), 0]
  return [Math.atan2(-noseZ, noseX), pitch, Math.atan2(-wingY, upY)].map((angle) => degrees(angle) + 0) as Vec3
}
