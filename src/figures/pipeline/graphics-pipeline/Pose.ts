import { Matrix4, Vector4, type Vector3 } from 'three'
import { cubeCorners, divideByW, mix, vec3, type Point, type Vec3, type Vec4 } from '#math'
import type { OrbitCamera } from '#stage'

/** Half the width, height and depth of the box that stands for the window, as drawn. */
export const HALF: Vec3 = [1.8, 1.35, 2]
/** The distance from the eye to the middle of the frustum. */
const MIDDLE = 4.7

/** Target x, y and z, distance and elevation. */
const AT_FRUSTUM = [0, -0.02, 1.05, 12.9, 13]
const AT_MESH = [0, -0.05, 0.1, 8.8, 15]
const AT_BOX = [0, -0.1, 0.25, 11.9, 10]
const AT_SCREEN = [0, 0.2, HALF[2], 9.2, 0]

/** Takes clip space to the picture. `warp` turns the frustum into the window's box, and `flat` presses that onto the screen. */
export class Pose {
  readonly fromClip: Matrix4
  readonly volume: Vector3[]
  readonly camera: OrbitCamera

  constructor(
    projection: Matrix4,
    readonly warp: number,
    readonly flat: number,
    azimuth: number,
    closeness: number,
  ) {
    const depth = HALF[2] * (1 - 0.995 * flat)
    const asFrustum = new Matrix4().makeTranslation(0, 0, MIDDLE).multiply(projection.clone().invert())
    // Scaled so that w is 1 in the middle at both ends, which makes the warp advance evenly.
    const asBox = new Matrix4()
      .makeScale(HALF[0], HALF[1], -depth)
      .setPosition(0, 0, HALF[2] - depth)
      .multiplyScalar(1 / MIDDLE)
    this.fromClip = new Matrix4().fromArray(mix(asFrustum.elements, asBox.elements, warp))
    this.volume = cubeCorners(this.fromClip)
    const atFrustum = mix(AT_FRUSTUM, AT_MESH, closeness)
    const [x, y, z, distance, elevation] = mix(mix(atFrustum, AT_BOX, warp), AT_SCREEN, flat)
    const name = flat > 0.5 ? 'screen' : 'main'
    this.camera = {
      name,
      target: [x, y, z],
      distance,
      azimuth,
      elevation,
      fovy: 20,
      aspect: 1.6 - 0.15 * warp - 0.3 * flat,
    }
  }

  place(clip: Vec4): Vec3 {
    return divideByW(new Vector4(...clip).applyMatrix4(this.fromClip).toArray())
  }

  /** Where a point of clip space falls on the screen, which is the near face. */
  onScreen([x, y, , w]: Vec4): Vec3 {
    return this.place([x, y, -w, w])
  }

  toNdc(point: Point): Vec3 {
    return vec3(point).applyMatrix4(this.fromClip.clone().invert()).toArray()
  }
}
