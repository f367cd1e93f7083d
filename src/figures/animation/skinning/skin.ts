// The two ways to blend bones, as skin.vert.glsl has them.
import { Matrix4, Quaternion, Vector3 } from 'three'
import { dot, mix, radians, type Vec4 } from '#math'
import { ELBOW } from './limb'
import type { Params } from './params'

/** A bone's move from rest to its pose, both as a matrix and as a dual quaternion. Quaternions are (x, y, z, w). */
export interface Bone {
  matrix: Matrix4
  real: Vec4
  dual: Vec4
}

/** Turns about `joint`. The dual part is half the translation times the rotation. */
function boneAt(joint: Vector3, rotation: Quaternion): Bone {
  const shift = joint.clone().sub(joint.clone().applyQuaternion(rotation))
  return {
    matrix: new Matrix4().makeRotationFromQuaternion(rotation).setPosition(shift),
    real: rotation.toArray(),
    dual: new Quaternion(shift.x / 2, shift.y / 2, shift.z / 2, 0).multiply(rotation).toArray(),
  }
}

/** The upper arm keeps still. The forearm twists about its own length, and bends about z at the elbow. */
export function bonesFor(bend: number, twist: number): Bone[] {
  const bent = new Quaternion().setFromAxisAngle(new Vector3(0, 0, 1), radians(bend))
  const twisted = new Quaternion().setFromAxisAngle(new Vector3(1, 0, 0), radians(twist))
  return [boneAt(new Vector3(), new Quaternion()), boneAt(new Vector3(ELBOW, 0, 0), bent.multiply(twisted))]
}

const blendMatrices = ([first, second]: Bone[], weight: number): Matrix4 =>
  new Matrix4().fromArray(mix(first.matrix.elements, second.matrix.elements, weight))

function blendDualQuaternions([first, second]: Bone[], weight: number): Matrix4 {
  // q and −q are the same move, and the nearer of them is the short way round.
  const side = dot(first.real, second.real) < 0 ? -1 : 1
  const blend = (part: 'real' | 'dual'): number[] =>
    mix<number[]>(
      first[part],
      second[part].map((one) => side * one),
      weight,
    )
  const length = Math.hypot(...blend('real'))
  const [real, dual] = [blend('real'), blend('dual')].map((part) =>
    new Quaternion().fromArray(part.map((one) => one / length)),
  )
  const { x, y, z } = dual.multiply(real.clone().conjugate())
  return new Matrix4().makeRotationFromQuaternion(real).setPosition(2 * x, 2 * y, 2 * z)
}

/** What each method does to a vertex with this weight. */
export const SKINS: Record<Params['method'], (bones: Bone[], weight: number) => Matrix4> = {
  linear: blendMatrices,
  'dual-quaternion': blendDualQuaternions,
}
