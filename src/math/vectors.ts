import { Matrix4, Vector3, Vector4, type Box3 } from 'three'
import type { Rows, Vec2, Vec3, Vec4 } from './tuples'

/** A pair is a point of the plane z = 0. */
export type Point = Vec2 | Vec3 | Vector3

/** Always a new vector, so the caller may change it. */
export const vec3 = (point: Point): Vector3 =>
  Array.isArray(point) ? new Vector3(point[0], point[1], point[2]) : point.clone()

export function toRows({ elements }: Matrix4): Rows {
  // Adding zero turns −0 into 0.
  return [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => elements[column * 4 + row] + 0))
}

export const fromRows = (rows: Rows): Matrix4 => new Matrix4().fromArray(rows.flat()).transpose()

/** M · (x, y, z, 1), before any division by w. */
export function homogeneous(matrix: Matrix4, point: Point): Vec4 {
  return new Vector4(...vec3(point).toArray(), 1).applyMatrix4(matrix).toArray()
}

export const divideByW = ([x, y, z, w]: Vec4): Vec3 => [x / w + 0, y / w + 0, z / w + 0]

/** Two unit vectors across a unit normal: `right` is horizontal, and (right, up, normal) is right-handed. */
export function acrossNormal(normal: Vector3): { right: Vector3; up: Vector3 } {
  const isVertical = Math.abs(normal.y) > 0.9999
  const right = (isVertical ? new Vector3(0, 0, -1) : new Vector3(0, 1, 0)).cross(normal).normalize()
  return { right, up: normal.clone().cross(right) }
}

/** The eight corners of the NDC cube taken through `matrix`. Bits 0, 1 and 2 of the index select +x, +y and +z. */
export function cubeCorners(matrix: Matrix4): Vector3[] {
  const side = (index: number, bit: number): number => (index & bit ? 1 : -1)
  return Array.from({ length: 8 }, (_, i) => new Vector3(side(i, 1), side(i, 2), side(i, 4)).applyMatrix4(matrix))
}

/** The twelve edges between `cubeCorners`, as pairs of points. */
export function cubeEdges(corners: Vector3[]): Vector3[] {
  return corners.flatMap((corner, i) => [1, 2, 4].flatMap((bit) => (i & bit ? [] : [corner, corners[i | bit]])))
}

/** In the order of `cubeCorners`. */
export function boxCorners(box: Box3): Vector3[] {
  const half = box.getSize(new Vector3()).multiplyScalar(0.5)
  return cubeCorners(new Matrix4().scale(half).setPosition(box.getCenter(new Vector3())))
}

/** The "scale and bias" matrix, from NDC's [−1, 1] to a texture's [0, 1]. */
export const NDC_TO_TEXTURE = new Matrix4().makeScale(0.5, 0.5, 0.5).setPosition(0.5, 0.5, 0.5)
