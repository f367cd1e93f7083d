import { Vector4, type Matrix4, type Vector3 } from 'three'
import { clipToCube, cubeCorners, divideByW, type Vec3, type Vec4 } from '#math'
import { morphMatrix } from './morph'
import { PLANES, type PlaneName } from './planes'

/** Takes points of clip space to a picture that is somewhere between eye space and NDC. */
export class Drawing {
  readonly fromClip: Matrix4
  readonly volume: Vector3[]

  constructor(
    projection: Matrix4,
    readonly morph: number,
    squash?: Matrix4,
  ) {
    this.fromClip = morphMatrix(projection, morph, squash)
    this.volume = cubeCorners(this.fromClip)
  }

  place(clip: Vec4): Vec4 {
    return new Vector4(...clip).applyMatrix4(this.fromClip).toArray()
  }

  /** Near the eye's plane, NDC runs off to infinity, so the picture stops at a larger cube. */
  outline(polygon: Vec4[]): Vec3[] {
    return clipToCube(
      polygon.map((clip) => this.place(clip)),
      3.2 + 6 * (1 - this.morph),
    ).map(divideByW)
  }

  pointOf(clip: Vec4): Vec3 | undefined {
    return this.outline([clip, clip, clip]).find((point) => point.every(isFinite))
  }

  face(name: PlaneName): Vec3[] {
    return PLANES[name].face.map((index) => this.volume[index].toArray())
  }
}
