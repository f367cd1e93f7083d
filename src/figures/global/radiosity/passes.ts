import { BufferGeometry, Float32BufferAttribute, Matrix3 } from 'three'
import { part } from '../../../assets/parts'
import { BOX, firstContact, SPHERE } from '../../../assets/rayTracer'
import { plus, scaled, tripleAt } from '../../../math/triples'
import type { Vec3 } from '../../../math/tuples'
import { acrossNormal, vec3 } from '../../../math/vectors'
import { CLEAR_COLOR_AND_DEPTH, draw, gl, type Pass, type Program } from '../../../stage/passes'
import { surfaceProgram } from '../../../stage/programs'
import { CORNERS, RAY_ENDS, type Patches } from './formFactors'
import hemisphere from './hemisphere.vert.glsl'
import type { Mesh } from './mesh'
import fragment from './patches.frag.glsl'

const patchProgram = surfaceProgram('patches', fragment)
const hemisphereProgram: Program = { name: 'hemisphere', vertex: hemisphere, fragment }

const CORNER_UVS = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
]

/** A patch under a box is rightly black, but must not leak into the floor around it. */
function isBuried({ scene, rayEnds, normals }: Patches, patch: number): boolean {
  const contact = firstContact(scene, tripleAt(rayEnds, RAY_ENDS * patch), tripleAt(normals, 3 * patch))
  return contact !== undefined && !contact.isOutside && [SPHERE, BOX].includes(scene.kinds[contact.surface])
}

/** A colour per corner: the patch's own, or the mean of the patches of its face that meet there. */
export function cornerColors(
  { grids, patches }: Mesh,
  colorOf: (patch: number) => Vec3,
  interpolates: boolean,
): Float32Array {
  const colors = new Float32Array(CORNERS * patches.count)
  for (const {
    first,
    size: [columns, rows],
  } of grids) {
    const weights = Array.from({ length: columns * rows }, (_, cell) =>
      interpolates && isBuried(patches, first + cell) ? 1e-6 : 1,
    )
    const around = (column: number, row: number): Vec3 => {
      let [sum, total] = [[0, 0, 0] as Vec3, 0]
      for (let y = Math.max(0, row - 1); y <= Math.min(rows - 1, row); y++) {
        for (let x = Math.max(0, column - 1); x <= Math.min(columns - 1, column); x++) {
          sum = plus(sum, colorOf(first + y * columns + x), weights[y * columns + x])
          total += weights[y * columns + x]
        }
      }
      return scaled(sum, 1 / total)
    }
    for (let cell = 0; cell < columns * rows; cell++) {
      CORNER_UVS.forEach(([u, v], corner) =>
        colors.set(
          interpolates ? around((cell % columns) + u, Math.floor(cell / columns) + v) : colorOf(first + cell),
          CORNERS * (first + cell) + 3 * corner,
        ),
      )
    }
  }
  return colors
}

/** Each patch as `cutsOf` × `cutsOf` quads, which lets its edges curve on the hemisphere. With 0 it is left out. */
function geometryOf(
  { count, corners }: Patches,
  colors: Float32Array,
  cutsOf: (patch: number) => number,
): BufferGeometry {
  const [positions, shades, uvs, indices]: number[][] = [[], [], [], []]
  for (let patch = 0; patch < count; patch++) {
    const cuts = cutsOf(patch)
    for (let row = 0; row <= cuts && cuts > 0; row++) {
      for (let column = 0; column <= cuts; column++) {
        const [u, v, vertex] = [column / cuts, row / cuts, uvs.length / 2]
        const blend = (values: Float32Array | Float64Array, at: number): number =>
          (1 - v) * ((1 - u) * values[at] + u * values[at + 3]) + v * (u * values[at + 6] + (1 - u) * values[at + 9])
        for (let at = CORNERS * patch; at < CORNERS * patch + 3; at++) {
          positions.push(blend(corners, at))
          shades.push(blend(colors, at))
        }
        uvs.push(u, v)
        if (row < cuts && column < cuts)
          indices.push(vertex, vertex + 1, vertex + cuts + 2, vertex, vertex + cuts + 2, vertex + cuts + 1)
      }
    }
  }
  return new BufferGeometry()
    .setAttribute('position', new Float32BufferAttribute(positions, 3))
    .setAttribute('uv', new Float32BufferAttribute(uvs, 2))
    .setAttribute('color', new Float32BufferAttribute(shades, 3))
    .setIndex(indices)
}

const CLEAR = [CLEAR_COLOR_AND_DEPTH, gl.enable('DEPTH_TEST')]

export function scenePasses(patches: Patches, colors: Float32Array, gain: number, hasGrid: boolean): Pass[] {
  const parts = [part(geometryOf(patches, colors, () => 1))]
  // Culling opens a room towards the viewer.
  return [
    {
      id: 'patches',
      commands: [
        ...CLEAR,
        gl.enable('CULL_FACE'),
        draw('patches', parts, patchProgram, { gain, gridOpacity: hasGrid ? 0.55 : 0 }),
      ],
    },
  ]
}

export function hemispherePasses(
  patches: Patches,
  colors: Float32Array,
  gain: number,
  patch: number,
  formFactors: number[],
): Pass[] {
  const normal = vec3(tripleAt(patches.normals, 3 * patch))
  const { right, up } = acrossNormal(normal)
  const toPatch = new Matrix3().fromArray([...right, ...up, ...normal]).transpose()
  const uniforms = { gain, gridOpacity: 0.35, toPatch, patchCentre: tripleAt(patches.centres, 3 * patch) }
  const parts = [
    part(geometryOf(patches, colors, (other) => Math.min(12, Math.ceil(40 * Math.sqrt(formFactors[other]))))),
  ]
  return [{ id: 'hemisphere', commands: [...CLEAR, draw('patches', parts, hemisphereProgram, uniforms)] }]
}
