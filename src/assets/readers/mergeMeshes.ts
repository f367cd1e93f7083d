import { Matrix3, Matrix4, Vector3 } from 'three'
import { Fault } from './faults'
import { checkTriangles } from './limits'
import type { Channel, RawMesh } from './RawMesh'

export interface Placed {
  mesh: RawMesh
  matrix: Matrix4
}

/** Stands up a scene whose z axis points up. */
export const Z_UP = new Matrix4().set(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1)

/** Three for each triangle at the limit. Without it, copies of a mesh of unused vertices could fill the memory. */
const MOST_VERTICES = 6_000_000

/** A scene's meshes as one, in world space. The limits are checked before any copy is made. */
export function mergeMeshes(placed: Placed[]): RawMesh {
  const sum = (count: (mesh: RawMesh) => number): number => placed.reduce((all, { mesh }) => all + count(mesh), 0)
  const cornerCount = sum(({ positions }) => positions.indices.length)
  checkTriangles(cornerCount / 3)
  const vector = new Vector3()

  function merge(name: 'positions' | 'normals' | 'uvs' | 'colors', size: number): Channel | undefined {
    const length = sum((mesh) => mesh[name]?.values.length ?? 0)
    if (length / size > MOST_VERTICES) throw new Fault('expandsTooFar')
    if (length === 0) return undefined
    const values = name === 'positions' ? new Float64Array(length) : new Float32Array(length)
    const indices = new Int32Array(cornerCount).fill(-1)
    let firstValue = 0
    let firstCorner = 0
    for (const { mesh, matrix } of placed) {
      const own = mesh[name] ?? { values: [], indices: [] }
      const normalToWorld = new Matrix3().getNormalMatrix(matrix)
      values.set(own.values, firstValue)
      if (name === 'positions' || name === 'normals')
        for (let at = firstValue; at < firstValue + own.values.length; at += 3) {
          vector.fromArray(values, at)
          ;(name === 'normals' ? vector.applyMatrix3(normalToWorld) : vector.applyMatrix4(matrix)).toArray(values, at)
        }
      const order = matrix.determinant() < 0 ? [0, 1, -1] : [0, 0, 0]
      for (let corner = 0; corner < own.indices.length; corner++) {
        const index = own.indices[corner + order[corner % 3]]
        if (index >= 0) indices[firstCorner + corner] = firstValue / size + index
      }
      firstValue += own.values.length
      firstCorner += mesh.positions.indices.length
    }
    return { values, indices }
  }

  return {
    positions: merge('positions', 3) ?? { values: [], indices: [] },
    normals: merge('normals', 3),
    uvs: merge('uvs', 2),
    colors: merge('colors', 3),
    materials: placed.flatMap(({ mesh }) => mesh.materials ?? Array(mesh.positions.indices.length / 3).fill(undefined)),
  }
}
