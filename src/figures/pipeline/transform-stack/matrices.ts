import { Matrix4, Vector3 } from 'three'
import { fromRows, radians, vec3 } from '#math'
import type { Transform } from './notation'

const entries = (entry: (row: number, column: number) => number): Matrix4 =>
  fromRows([0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => entry(row, column))))

function aboutOrigin(transform: Transform, dimensions: number): Matrix4 {
  switch (transform.kind) {
    case 'translate':
      return new Matrix4().makeTranslation(...transform.offset)
    case 'scale':
      return new Matrix4().makeScale(...transform.factors)
    case 'rotate': {
      const rotation = new Matrix4().makeRotationAxis(vec3(transform.axis).normalize(), radians(transform.angle))
      // So that a right angle has exact zeros.
      return rotation.fromArray(rotation.elements.map((entry) => (Math.abs(entry) < 1e-15 ? 0 : entry)))
    }
    case 'shear':
      return entries((row, column) =>
        row === transform.moved && column === transform.by ? transform.factor : Number(row === column),
      )
    case 'matrix': {
      // In the plane, a 3 × 3 matrix is homogeneous: its rows and columns are x, y and w.
      const { rows } = transform
      const places = dimensions === 2 && rows.length === 3 ? [0, 1, -1, 2] : [0, 1, 2, 3]
      return entries((row, column) => rows[places[row]]?.[places[column]] ?? Number(row === column))
    }
    case 'reflect': {
      const n = [...vec3(transform.normal).normalize(), 0]
      return entries((row, column) => Number(row === column) - 2 * n[row] * n[column])
    }
  }
}

/** About a pivot: carry it to the origin, transform, and carry it back. */
export function matrixOf(transform: Transform, dimensions: number): Matrix4 {
  const there = new Matrix4().makeTranslation(vec3(transform.pivot ?? [0, 0]))
  return there.clone().multiply(aboutOrigin(transform, dimensions)).multiply(there.invert())
}

/** What a transform does to x and y, with z left alone. */
export const withoutZ = ({ elements }: Matrix4): Matrix4 =>
  entries((row, column) => (row === 2 || column === 2 ? Number(row === column) : elements[4 * column + row]))

export const leavesPlane = ({ elements }: Matrix4): boolean => [2, 6, 14].some((at) => Math.abs(elements[at]) > 1e-12)

/** The narrowest class that holds the matrix. A mirror image is no rigid motion, though it keeps lengths. */
export function classOf(matrix: Matrix4, dimensions: number): 'rigid' | 'similarity' | 'linear' | 'affine' {
  const axes = [0, 1, 2].slice(0, dimensions).map((column) => new Vector3().setFromMatrixColumn(matrix, column))
  const size = axes[0].lengthSq()
  const keepsAngles =
    size > 0 && axes.every((a) => axes.every((b) => Math.abs(a.dot(b) / size - Number(a === b)) < 1e-9))
  if (keepsAngles) return Math.abs(size - 1) < 1e-9 && matrix.determinant() > 0 ? 'rigid' : 'similarity'
  return new Vector3().setFromMatrixPosition(matrix).length() < 1e-9 ? 'linear' : 'affine'
}
