import { BufferAttribute, BufferGeometry } from 'three'
import { dot3, minus, tripleAt } from '#math'
import { BOX, firstContact, SPHERE } from '#raytracing'
import { CORNERS, RAY_ENDS, type Patches } from './formFactors'
import type { Mesh } from './mesh'

/** A patch under a box is rightly black, but must not leak into the floor around it. */
function isBuried({ scene, rayEnds, normals }: Patches, patch: number): boolean {
  const contact = firstContact(scene, tripleAt(rayEnds, RAY_ENDS * patch), tripleAt(normals, 3 * patch))
  return contact !== undefined && !contact.isOutside && [SPHERE, BOX].includes(scene.kinds[contact.surface])
}

/** Each patch's RGB at all four of its corners. */
export function flatColors(colors: ArrayLike<number>): Float32Array {
  const corners = new Float32Array(4 * colors.length)
  for (let at = 0; at < corners.length; at++) corners[at] = colors[3 * Math.floor(at / CORNERS) + (at % 3)]
  return corners
}

/** At each corner, the mean RGB of the patches of its face that meet there. */
export function averagedColors({ grids, patches }: Mesh, colors: ArrayLike<number>): Float32Array {
  const corners = new Float32Array(CORNERS * patches.count)
  for (const {
    first,
    size: [columns, rows],
    wraps,
  } of grids) {
    // Red, green, blue and their weight, for each point of the grid.
    const sums = new Float64Array(4 * (columns + 1) * (rows + 1))
    const sumAt = (cell: number, corner: number): number => {
      const column = (cell % columns) + (corner === 1 || corner === 2 ? 1 : 0)
      return 4 * ((Math.floor(cell / columns) + (corner >> 1)) * (columns + 1) + (wraps ? column % columns : column))
    }
    for (let cell = 0; cell < columns * rows; cell++) {
      const weight = isBuried(patches, first + cell) ? 1e-6 : 1
      for (let at = 0; at < 16; at++)
        sums[sumAt(cell, at >> 2) + (at & 3)] += weight * ((at & 3) < 3 ? colors[3 * (first + cell) + (at & 3)] : 1)
    }
    for (let at = 0; at < CORNERS * columns * rows; at++) {
      const sum = sumAt(Math.floor(at / CORNERS), Math.floor(at / 3) & 3)
      corners[CORNERS * first + at] = sums[sum + (at % 3)] / sums[sum + 3]
    }
  }
  return corners
}

/** The point (u, v) of the quad whose corners' values start at `at`. */
const blend = (values: ArrayLike<number>, at: number, u: number, v: number): number =>
  (1 - v) * ((1 - u) * values[at] + u * values[at + 3]) + v * (u * values[at + 6] + (1 - u) * values[at + 9])

/** Each patch as `cutsOf` × `cutsOf` quads, which lets its edges curve on the hemisphere. With 0 it is left out. */
export function geometryOf(
  { areas, corners }: Patches,
  colors: Float32Array,
  cutsOf: (patch: number) => number,
): BufferGeometry {
  const allCuts = Uint8Array.from(areas, (_, patch) => cutsOf(patch))
  const vertices = allCuts.reduce((sum, cuts) => sum + (cuts && (cuts + 1) ** 2), 0)
  const [positions, shades, uvs] = [3, 3, 2].map((size) => new Float32Array(size * vertices))
  const indices = new Uint32Array(allCuts.reduce((sum, cuts) => sum + 6 * cuts ** 2, 0))
  let vertex = 0
  let index = 0
  allCuts.forEach((cuts, patch) => {
    for (let row = 0; row <= cuts && cuts > 0; row++) {
      for (let column = 0; column <= cuts; column++, vertex++) {
        const u = (uvs[2 * vertex] = column / cuts)
        const v = (uvs[2 * vertex + 1] = row / cuts)
        for (let axis = 0; axis < 3; axis++) {
          positions[3 * vertex + axis] = blend(corners, CORNERS * patch + axis, u, v)
          shades[3 * vertex + axis] = blend(colors, CORNERS * patch + axis, u, v)
        }
        if (row < cuts && column < cuts)
          indices.set(
            [vertex, vertex + 1, vertex + cuts + 2, vertex, vertex + cuts + 2, vertex + cuts + 1],
            6 * index++,
          )
      }
    }
  })
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1))
  geometry.attributes = {
    position: new BufferAttribute(positions, 3),
    uv: new BufferAttribute(uvs, 2),
    color: new BufferAttribute(shades, 3),
  }
  return geometry
}

/** The patches that one patch sees, cut finer the more of its view they fill. */
export function geometrySeenFrom(
  patches: Patches,
  colors: Float32Array,
  patch: number,
  formFactors: number[],
): BufferGeometry {
  const { centres, normals } = patches
  return geometryOf(patches, colors, (other) => {
    if (formFactors[other] > 0) return Math.min(12, Math.ceil(40 * Math.sqrt(formFactors[other])))
    // A patch that its rays found hidden may still show a corner.
    const offset = minus(tripleAt(centres, 3 * other), tripleAt(centres, 3 * patch))
    return Number(dot3(offset, tripleAt(normals, 3 * patch)) > 1e-6 && dot3(offset, tripleAt(normals, 3 * other)) < 0)
  })
}
