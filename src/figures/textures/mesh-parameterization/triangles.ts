import {
  cross,
  dot3,
  lengthOf,
  minus,
  nextCorner,
  previousCorner,
  scaled,
  tripleAt,
  type Topology,
  type Vec3,
} from '#math'

export const cornerPoint = ({ positions, indices }: Topology, corner: number): Vec3 =>
  tripleAt(positions, 3 * indices[corner])

/** The two edges that leave a corner. */
function sidesAt(mesh: Topology, corner: number): [Vec3, Vec3] {
  const here = cornerPoint(mesh, corner)
  return [minus(cornerPoint(mesh, nextCorner(corner)), here), minus(cornerPoint(mesh, previousCorner(corner)), here)]
}

/** Along the face's normal, and as long as its area. */
export const areaVector = (mesh: Topology, face: number): Vec3 => scaled(cross(...sidesAt(mesh, 3 * face)), 0.5)

export const edgeLength = (mesh: Topology, half: number): number => lengthOf(sidesAt(mesh, half)[0])

/** In radians. */
export function angleAt(mesh: Topology, corner: number): number {
  const sides = sidesAt(mesh, corner)
  return Math.atan2(lengthOf(cross(...sides)), dot3(...sides))
}

/** What one triangle adds to the cotangent weight of its edge: half the cotangent of the angle that faces it. */
export const halfCotangent = (mesh: Topology, half: number): number =>
  0.5 / Math.tan(angleAt(mesh, previousCorner(half)))

/** Twice the signed area of a face in a layout, which is s, t for each vertex. It is negative if the face is flipped. */
export function twiceFlatArea(layout: Float64Array, indices: Uint32Array, face: number): number {
  const a = 2 * indices[3 * face]
  const b = 2 * indices[3 * face + 1]
  const c = 2 * indices[3 * face + 2]
  return (
    (layout[b] - layout[a]) * (layout[c + 1] - layout[a + 1]) -
    (layout[c] - layout[a]) * (layout[b + 1] - layout[a + 1])
  )
}
