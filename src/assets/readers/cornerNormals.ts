import { Vector3 } from 'three'
import type { Channel } from './RawMesh'
import { weld } from './weld'

/** Faces that meet at more than 50° keep a sharp edge between them. */
const SMOOTH_COSINE = Math.cos((50 * Math.PI) / 180)
/** At a vertex of very many faces only this many are blended, which keeps the work linear. */
const MOST_BLENDED = 32

/** Unit normals; zero for a triangle of no area. */
export function faceNormals({ values, indices }: Channel): Float32Array {
  const normals = new Float32Array(indices.length)
  const [a, b, c] = [new Vector3(), new Vector3(), new Vector3()]
  for (let corner = 0; corner < indices.length; corner += 3) {
    a.fromArray(values, indices[corner] * 3)
    b.fromArray(values, indices[corner + 1] * 3).sub(a)
    c.fromArray(values, indices[corner + 2] * 3).sub(a)
    b.cross(c).normalize().toArray(normals, corner)
  }
  return normals
}

/** Returns a function that blends, for one corner, the normals of the faces that continue its own smoothly. */
export function cornerNormals(
  { values, indices }: Channel,
  faces: Float32Array,
): (corner: number, into: Vector3) => Vector3 {
  const places = weld(values).indices
  // The corners at each place, as linked lists.
  const latest = new Int32Array(places.length).fill(-1)
  const earlier = new Int32Array(indices.length)
  for (let corner = 0; corner < indices.length; corner++) {
    earlier[corner] = latest[places[indices[corner]]]
    latest[places[indices[corner]]] = corner
  }
  const [own, other] = [new Vector3(), new Vector3()]
  return (corner, into) => {
    own.fromArray(faces, corner - (corner % 3))
    into.setScalar(0)
    let next = latest[places[indices[corner]]]
    for (let seen = 0; next >= 0 && seen < MOST_BLENDED; seen++, next = earlier[next]) {
      if (other.fromArray(faces, next - (next % 3)).dot(own) >= SMOOTH_COSINE) into.add(other)
    }
    if (into.lengthSq() === 0) into.copy(own)
    return into.lengthSq() > 0 ? into.normalize() : into.set(0, 1, 0)
  }
}
