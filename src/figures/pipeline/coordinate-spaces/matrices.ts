import { Matrix4 } from 'three'
import { radians, vec3 } from '#math'
import type { Params } from './params'

/** Scale first, then rotate, then translate. */
export function modelMatrix({ scale, rotation, rotationAxis, translation }: Params): Matrix4 {
  return new Matrix4()
    .makeTranslation(vec3(translation))
    .multiply(new Matrix4().makeRotationAxis(vec3(rotationAxis).normalize(), radians(rotation)))
    .scale(vec3(scale))
}

export type CameraFault = 'eyeOnTarget' | 'upParallel'

/** gluLookAt: the rows are the camera's axes, as seen from the world. */
function lookAt({ eyePosition, target, up }: Params): Matrix4 | CameraFault {
  const back = vec3(eyePosition).sub(vec3(target))
  if (back.length() < 1e-9) return 'eyeOnTarget'
  const right = vec3(up).normalize().cross(back.normalize())
  if (right.length() < 1e-9) return 'upParallel'
  const above = back.clone().cross(right.normalize())
  return new Matrix4()
    .makeBasis(right, above, back)
    .transpose()
    .multiply(new Matrix4().makeTranslation(vec3(eyePosition).negate()))
}

/** Undoes, in reverse order, the moves that would carry the camera from the origin to its place. */
function fromAngles({ target, distance, yaw, pitch, roll }: Params): Matrix4 {
  return new Matrix4()
    .makeTranslation(0, 0, -distance)
    .multiply(new Matrix4().makeRotationZ(radians(-roll)))
    .multiply(new Matrix4().makeRotationX(radians(pitch)))
    .multiply(new Matrix4().makeRotationY(radians(-yaw)))
    .multiply(new Matrix4().makeTranslation(vec3(target).negate()))
}

export const viewMatrix = (params: Params): Matrix4 | CameraFault =>
  params.camera === 'euler' ? fromAngles(params) : lookAt(params)

/** glViewport and glDepthRange, from NDC to window coordinates. */
export function viewportMatrix({ viewport: [x, y, width, height], depthRange: [near, far] }: Params): Matrix4 {
  return new Matrix4()
    .makeScale(width / 2, height / 2, (far - near) / 2)
    .setPosition(x + width / 2, y + height / 2, (near + far) / 2)
}
