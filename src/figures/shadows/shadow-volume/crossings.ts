import { Vector3, type Ray } from 'three'

export interface Face {
  /** Infinity for a far cap. */
  distance: number
  isFront: boolean
}

/** Turns a ray off any edge that it would meet exactly, where two triangles would both count. */
const NUDGE = new Vector3(1.1e-9, 2.3e-9, 3.7e-9)

/** Where a ray meets homogeneous triangles: its direction must be a positive mix of those to the three corners. */
export function facesAlong({ origin, direction }: Ray, triangles: Float32Array): Face[] {
  const heading = direction.clone().add(NUDGE)
  const a = new Vector3()
  const b = new Vector3()
  const c = new Vector3()
  const across = new Vector3()
  const load = (corner: Vector3, at: number): Vector3 =>
    corner.fromArray(triangles, at).addScaledVector(origin, -triangles[at + 3])
  const faces: Face[] = []
  for (let at = 0; at < triangles.length; at += 12) {
    const volume = across.crossVectors(load(a, at), load(b, at + 4)).dot(load(c, at + 8))
    const shareOfC = across.dot(heading) / volume
    const shareOfA = across.crossVectors(b, c).dot(heading) / volume
    const shareOfB = across.crossVectors(c, a).dot(heading) / volume
    if (volume === 0 || shareOfA < 0 || shareOfB < 0 || shareOfC < 0) continue
    const w = shareOfA * triangles[at + 3] + shareOfB * triangles[at + 7] + shareOfC * triangles[at + 11]
    faces.push({ distance: 1 / Math.abs(w), isFront: volume < 0 })
  }
  return faces
}
