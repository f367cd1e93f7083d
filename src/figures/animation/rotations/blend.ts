import { Matrix4, Quaternion } from 'three'
import { degrees, lengthOf, minus, mix, plus, radians, withinHalfTurn, type Vec3 } from '#math'
import { fromAxisAngle, gimbalPoses, matrixOf, negated, nearerTo, toAxisAngle, toEuler, turnBetween } from './forms'
import type { Params } from './params'

export interface Pose {
  /** What the object is drawn with. */
  matrix: Matrix4
  /** Null where the matrix has collapsed, and no rotation is nearest to it. */
  rotation: Quaternion | null
  /** Where the pose was made from Euler angles. */
  gimbals?: Vec3
}

type Blend = (t: number) => Pose

const rigid = (rotation: Quaternion): Pose => ({ matrix: matrixOf(rotation), rotation })

export const onGimbals = (angles: Vec3): Pose => ({ ...rigid(gimbalPoses(angles)[2]), gimbals: angles })

const weighted = (a: Quaternion, ofA: number, b: Quaternion, ofB: number): Quaternion =>
  new Quaternion().fromArray(a.toArray().map((one, index) => ofA * one + ofB * b.toArray()[index]))

/** Along the chord, and then out to the unit sphere. */
const nlerp =
  (from: Quaternion, to: Quaternion): Blend =>
  (t) =>
    rigid(weighted(from, 1 - t, to, t).normalize())

/** Along the arc, at a steady pace. */
function slerp(from: Quaternion, to: Quaternion): Blend {
  const arc = radians(toAxisAngle(turnBetween(from, to))[3]) / 2
  // So short an arc is its chord, and its sine is too small to divide by.
  if (arc < 1e-6) return nlerp(from, to)
  return (t) => rigid(weighted(from, Math.sin((1 - t) * arc) / Math.sin(arc), to, Math.sin(t * arc) / Math.sin(arc)))
}

/** Each of the nine entries by itself. Across the axis of the turn, every point then cuts along a chord of its circle. */
function byMatrix(from: Quaternion, to: Quaternion): Blend {
  const [first, last] = [from, to].map((one) => matrixOf(one).elements)
  const [x, y, z, angle] = toAxisAngle(turnBetween(from, to))
  return (t) => {
    const [along, across] = mix([1, 0], [Math.cos(radians(angle)), Math.sin(radians(angle))], t)
    const nearest = fromAxisAngle([x, y, z, degrees(Math.atan2(across, along))]).multiply(from)
    return {
      matrix: new Matrix4().fromArray(mix(first, last, t)),
      rotation: Math.hypot(along, across) > 1e-9 ? nearest : null,
    }
  }
}

/** Each of the three angles by itself. */
function byEuler(from: Quaternion, to: Quaternion, shortestPath: boolean): Blend {
  const start = toEuler(from)
  const [yaw, pitch, roll] = toEuler(to)
  const changeTo = (end: Vec3): Vec3 => minus(end, start).map(withinHalfTurn) as Vec3
  const direct = changeTo([yaw, pitch, roll])
  // Every pose has a second set of angles, with the pitch over the top.
  const overTheTop = changeTo([yaw + 180, 180 - pitch, roll + 180])
  const least = lengthOf(overTheTop) < lengthOf(direct) - 1e-9 ? overTheTop : direct
  const change = shortestPath ? least : minus([yaw, pitch, roll], start)
  return (t) => onGimbals(plus(start, change, t))
}

/** The quaternion to head for. The opposite of `from` is the same pose, and no one arc leads there. */
export function endOf(from: Quaternion, to: Quaternion, shortestPath: boolean): Quaternion {
  if (from.dot(to) < -1 + 1e-12) return negated(to)
  return shortestPath ? nearerTo(from, to) : to
}

export const BLENDS: Record<Params['method'], (from: Quaternion, to: Quaternion, shortestPath: boolean) => Blend> = {
  euler: byEuler,
  matrix: byMatrix,
  nlerp,
  slerp,
}
