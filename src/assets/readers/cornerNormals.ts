import { Vector3 } from 'three'
import { radians } from '../../math/tuples'
import type { Channel } from './RawMesh'
import { weld } from './weld'

/** At a vertex of very many faces only this many are blended, which keeps the work linear. */
const MOST_BLENDED = 32

/** Unit normals; zero for a triangle of no area. */
export function faceNormals({ values, indices }: Channel): Float32Array {
  const normals = new Float32Array(indices.length)
  const a = new Vector3()
  const b = new Vector3()
  const c = new Vector3()
  for (let corner = 0; corner < indices.length; corner += 3) {
    a.fromArray(values, indices[corner] * 3)
    b.fromArray(values, indices[corner + 1] * 3).sub(a)
    c.fromArray(values, indices[corner + 2] * 3).sub(a)
    b.cross(c).normalize().toArray(normals, corner)
  }
  return normals
}

function cornerAngles({ values, indices }: Channel): Float32Array {
  const here = new Vector3()
  const next = new Vector3()
  const previous = new Vector3()
  return Float32Array.from({ length: indices.length }, (_, corner) => {
    const at = (offset: number): number => indices[corner - (corner % 3) + ((corner + offset) % 3)] * 3
    here.fromArray(values, at(0))
    return next
      .fromArray(values, at(1))
      .sub(here)
      .angleTo(previous.fromArray(values, at(2)).sub(here))
  })
}

/**
 * Returns a function that blends, for one corner, the normals of the faces within `creaseAngle` degrees of its own.
 * Each counts by its angle at the vertex, so that it does not matter how a polygon was cut into triangles.
 */
export function cornerNormals(
  { values, indices }: Channel,
  faces: Float32Array,
  creaseAngle = 50,
): (corner: number, into: Vector3) => Vector3 {
  const smoothCosine = Math.cos(radians(creaseAngle)) - 1e-6
  const angles = cornerAngles({ values, indices })
  const places = weld(values).indices
  // The corners at each place, as linked lists.
  const latest = new Int32Array(places.length).fill(-1)
  const earlier = new Int32Array(indices.length)
  for (let corner = 0; corner < indices.length; corner++) {
    earlier[corner] = latest[places[indices[corner]]]
    latest[places[indices[corner]]] = corner
  }
  const own = new Vector3()
  const other = new Vector3()
  return (corner, into) => {
    own.fromArray(faces, corner - (corner % 3))
    into.setScalar(0)
    let next = latest[places[indices[corner]]]
    for (let seen = 0; next >= 0 && seen < MOST_BLENDED; seen++, next = earlier[next]) {
      if (other.fromArray(faces, next - (next % 3)).dot(own) >= smoothCosine) into.addScaledVector(other, angles[next])
    }
    if (into.lengthSq() === 0) into.copy(own)
    return into.lengthSq() > 0 ? into.normalize() : into.set(0, 1, 0)
  }
}
