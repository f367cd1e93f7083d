import type { Vec3 } from '#math'
import type { Params } from './params'

/** Triangles, nine numbers each. In 2D each is a wall so tall that its surface area goes by its outline. */
export interface Soup {
  triangles: Float32Array
  /** 2 or 3: the axes that may be split. */
  axes: number
  /** The first triangle of each object, if the scene has objects. */
  objectStarts?: number[]
}

/** The fields of a node's links. Children follow one another, and a leaf's primitives are a run of `items`. */
export const FIRST_CHILD = 0
export const CHILDREN = 1
export const FIRST_ITEM = 2
export const ITEMS = 3
export const LINKS = 4

/** Every structure in one form, made of typed arrays that a worker can hand over. Node 0 is the root. */
export interface Tree {
  structure: Params['structure']
  /** The low corner and the high one. */
  boxes: Float32Array
  links: Int32Array
  items: Uint32Array
  /** Four numbers per node: a plane with the first child behind it, or a sphere's centre and radius. */
  shapes?: Float64Array
  /** A grid's cells along each axis. */
  cells?: Vec3
  light?: LightBuffer
}

export interface LightBuffer {
  position: Vec3
  axes: number
  /** Cells along the side of a face. */
  side: number
  /** For each primitive, a distance from the light that none of it is nearer than. */
  depths: Float64Array
}

export const emptyBox = (): number[] => [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity]

export function growBox(
  box: number[] | Float32Array | Float64Array,
  at: number,
  by: ArrayLike<number>,
  from: number,
): void {
  for (let axis = 0; axis < 3; axis++) {
    box[at + axis] = Math.min(box[at + axis], by[from + axis])
    box[at + axis + 3] = Math.max(box[at + axis + 3], by[from + axis + 3])
  }
}

/** Half the surface area, to which the chance that a random ray meets the box is proportional. */
export function areaOf(box: ArrayLike<number>, at = 0): number {
  const x = box[at + 3] - box[at]
  const y = box[at + 4] - box[at + 1]
  const z = box[at + 5] - box[at + 2]
  return x >= 0 ? x * y + y * z + z * x : 0
}

export function longestAxis(box: ArrayLike<number>, at: number, axes: number): number {
  let longest = 0
  for (let axis = 1; axis < axes; axis++) {
    if (box[at + axis + 3] - box[at + axis] > box[at + longest + 3] - box[at + longest]) longest = axis
  }
  return longest
}

/** Each triangle's box, and the box of them all. */
export function boundsOf(triangles: Float32Array): { bounds: Float32Array; whole: number[] } {
  const bounds = new Float32Array((triangles.length / 9) * 6)
  const whole = emptyBox()
  for (let from = 0, at = 0; from < triangles.length; from += 9, at += 6) {
    for (let axis = 0; axis < 3; axis++) {
      const a = triangles[from + axis]
      const b = triangles[from + axis + 3]
      const c = triangles[from + axis + 6]
      bounds[at + axis] = Math.min(a, b, c)
      bounds[at + axis + 3] = Math.max(a, b, c)
    }
    growBox(whole, 0, bounds, at)
  }
  return { bounds, whole: triangles.length > 0 ? whole : [0, 0, 0, 0, 0, 0] }
}
