import { Vector3 } from 'three'
import { clamp, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'

/** In GL's order, with the directions in which s and t grow, and the face's cell in the unfolded cross. */
export const FACES: { name: string; label: string; s: Vec3; t: Vec3; cell: Vec2 }[] = [
  { name: 'POSITIVE_X', label: '+X', s: [0, 0, -1], t: [0, -1, 0], cell: [2, 1] },
  { name: 'NEGATIVE_X', label: '−X', s: [0, 0, 1], t: [0, -1, 0], cell: [0, 1] },
  { name: 'POSITIVE_Y', label: '+Y', s: [1, 0, 0], t: [0, 0, 1], cell: [1, 2] },
  { name: 'NEGATIVE_Y', label: '−Y', s: [1, 0, 0], t: [0, 0, -1], cell: [1, 0] },
  { name: 'POSITIVE_Z', label: '+Z', s: [1, 0, 0], t: [0, -1, 0], cell: [1, 1] },
  { name: 'NEGATIVE_Z', label: '−Z', s: [-1, 0, 0], t: [0, -1, 0], cell: [3, 1] },
]

/** A map's width and height, in units of `mapSize`. */
export const SIDES: Record<Params['mapType'], Vec2> = { cube: [1, 1], sphere: [2, 2], 'lat-long': [4, 2] }

function inCube(direction: Vector3): { face: number; st: Vec2 } {
  const sizes = direction.toArray().map(Math.abs)
  const major = Math.max(...sizes)
  const axis = sizes.lastIndexOf(major)
  const face = 2 * axis + (direction.getComponent(axis) < 0 ? 1 : 0)
  const { s, t } = FACES[face]
  return { face, st: [s, t].map((along) => (direction.dot(new Vector3(...along)) / major + 1) / 2) as Vec2 }
}

function inSphere({ x, y, z }: Vector3): Vec2 {
  const m = 2 * Math.hypot(x, y, z + 1)
  // Straight behind is the whole rim, so any point of it will do.
  return m > 0 ? [x / m + 0.5, y / m + 0.5] : [1, 0.5]
}

const inLatLong = ({ x, y, z }: Vector3): Vec2 => [
  Math.atan2(x, -z) / (2 * Math.PI) + 0.5,
  Math.asin(clamp(y, -1, 1)) / Math.PI + 0.5,
]

/** Where a map stores a unit direction. */
export function lookUp(mapType: Params['mapType'], direction: Vector3): { face?: number; st: Vec2 } {
  if (mapType === 'cube') return inCube(direction)
  return { st: mapType === 'sphere' ? inSphere(direction) : inLatLong(direction) }
}
