import { dot, mix, type Vec4 } from './tuples'

/** The six planes of the view volume in clip space. A point is inside one where plane · point ≥ 0. */
export const CLIP_PLANES = {
  near: [0, 0, 1, 1],
  far: [0, 0, -1, 1],
  left: [1, 0, 0, 1],
  right: [-1, 0, 0, 1],
  bottom: [0, 1, 0, 1],
  top: [0, -1, 0, 1],
} satisfies Record<string, Vec4>

/** One round of Sutherland–Hodgman: keeps the corners with a distance ≥ 0, and cuts each edge that crosses zero. */
export function clipPolygon<T>(
  polygon: T[],
  distanceOf: (corner: T) => number,
  cut: (from: T, to: T, t: number) => T,
): T[] {
  const kept = polygon.flatMap((from, index) => {
    const to = polygon[(index + 1) % polygon.length]
    const fromDistance = distanceOf(from)
    const toDistance = distanceOf(to)
    // A corner on the plane is kept, and needs no second copy.
    const crossing = fromDistance * toDistance < 0 ? [cut(from, to, fromDistance / (fromDistance - toDistance))] : []
    return fromDistance >= 0 ? [from, ...crossing] : crossing
  })
  return kept.length >= 3 ? kept : []
}

/** The part of a homogeneous polygon that lies in the cube [−half, half]³. */
export function clipToCube(polygon: Vec4[], half = 1): Vec4[] {
  return Object.values(CLIP_PLANES).reduce(
    (rest, [a, b, c]) => clipPolygon(rest, (corner) => dot([a, b, c, half], corner), mix),
    polygon,
  )
}
