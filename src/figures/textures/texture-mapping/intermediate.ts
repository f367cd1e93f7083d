import { Vector3 } from 'three'
import { clamp, type Vec2, type Vec3 } from '#math'
import type { Params } from './params'

/** A simple surface around the origin that carries the texture. */
export interface Intermediate {
  /** The direction from a point to the surface along the surface's own normal. */
  normalThrough(point: Vector3): Vector3
  /** How far along a line it last crosses the surface; not finite if it never does. */
  reach(origin: Vector3, direction: Vector3): number
  coordinatesOf(point: Vector3): Vec2
  /** The inverse of `coordinatesOf`, on the first face. */
  pointAt(st: Vec2): Vector3
}

/** The cube's six faces as seen from outside: the normal, then where s and t grow. */
const BOX_FACES = (
  [
    [
      [0, 0, 1],
      [1, 0, 0],
    ],
    [
      [0, 0, -1],
      [-1, 0, 0],
    ],
    [
      [1, 0, 0],
      [0, 0, -1],
    ],
    [
      [-1, 0, 0],
      [0, 0, 1],
    ],
    [
      [0, 1, 0],
      [1, 0, 0],
    ],
    [
      [0, -1, 0],
      [1, 0, 0],
    ],
  ] as Vec3[][]
).map(([normal, right]) => [
  new Vector3(...normal),
  new Vector3(...right),
  new Vector3(...normal).cross(new Vector3(...right)),
])

const faceOf = (point: Vector3): Vector3[] =>
  BOX_FACES.reduce((best, next) => (next[0].dot(point) > best[0].dot(point) ? next : best))

function leaveSphere(origin: Vector3, direction: Vector3, radius: number): number {
  const a = direction.lengthSq()
  const b = origin.dot(direction)
  const c = origin.lengthSq() - radius ** 2
  return (Math.sqrt(b * b - a * c) - b) / a
}

const level = (vector: Vector3): Vector3 => vector.clone().setY(0)

/** `height` is half the cylinder's. The plane is z = radius. At the `seam`, s jumps from 1 to 0. */
export function intermediates(
  radius: number,
  height: number,
  seam: Params['seam'] = '-z',
): Record<string, Intermediate> {
  const facing = seam === '+z' ? -1 : 1
  const longitude = ({ x, z }: Vector3): number => Math.atan2(facing * x, facing * z) / (2 * Math.PI) + 0.5
  const angleAt = (s: number): number => 2 * Math.PI * (seam === '+z' ? s : s - 0.5)
  const toUnit = (value: number, half = radius): number => value / (2 * half) + 0.5
  const onFront = ([s, t]: Vec2): Vector3 => new Vector3(2 * s - 1, 2 * t - 1, 1).multiplyScalar(radius)
  return {
    plane: {
      normalThrough: () => new Vector3(0, 0, 1),
      reach: (origin, { z }) => (z > 1e-6 ? (radius - origin.z) / z : NaN),
      coordinatesOf: ({ x, y }) => [toUnit(x), toUnit(y)],
      pointAt: onFront,
    },
    cylinder: {
      normalThrough: level,
      reach: (origin, direction) => leaveSphere(level(origin), level(direction), radius),
      coordinatesOf: (point) => [longitude(point), toUnit(point.y, height)],
      pointAt: ([s, t]) => new Vector3().setFromCylindricalCoords(radius, angleAt(s), (2 * t - 1) * height),
    },
    sphere: {
      normalThrough: (point) => point,
      reach: (origin, direction) => leaveSphere(origin, direction, radius),
      coordinatesOf: (point) => [longitude(point), Math.asin(clamp(point.y / radius, -1, 1)) / Math.PI + 0.5],
      pointAt: ([s, t]) => new Vector3().setFromSphericalCoords(radius, Math.PI * (1 - t), angleAt(s)),
    },
    box: {
      normalThrough: (point) => faceOf(point)[0],
      reach: (origin, direction) =>
        Math.min(
          ...BOX_FACES.filter(([normal]) => normal.dot(direction) > 0).map(
            ([normal]) => (radius - normal.dot(origin)) / normal.dot(direction),
          ),
        ),
      coordinatesOf: (point) =>
        faceOf(point)
          .slice(1)
          .map((axis) => toUnit(axis.dot(point))) as Vec2,
      pointAt: onFront,
    },
  }
}
