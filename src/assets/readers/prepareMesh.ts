import { Box3, BufferAttribute, BufferGeometry, Vector3 } from 'three'
import type { SerializedBVH } from 'three-mesh-bvh'
import { Problem } from '../../i18n/phrases'
import type { Vec3 } from '../../math/tuples'
import type { DracoInput, DracoMesh } from '../draco/decodeDraco'
import type { Model } from '../types'
import { fromDataUrl } from './decodeText'
import { pack, type Packed } from './faults'
import type { Bytes } from './fetchBytes'
import { checkTriangles } from './limits'
import type { Task } from './offThread'
import type { RawMesh } from './RawMesh'
import { readMesh } from './readMesh'
import { toVertices, type Vertices } from './toVertices'

/** Below this, testing every triangle is quicker than downloading and building a BVH. */
const FEW_TRIANGLES = 5000
/** A mesh this many times its own size from the origin would lose its shape in 32-bit numbers. */
const FAR = 1000

/** All that takes time about a mesh, as plain data. */
export interface PreparedMesh extends Vertices {
  topology: Model['topology']
  origin?: Vec3
  bounds: { min: Vec3; max: Vec3; radius: number }
  tree?: SerializedBVH
  hasVertexColors: boolean
  notes: Packed[]
  lookNotes: Packed[]
}

/** A side file's name, or Draco streams. */
export type Question = string | DracoInput
export type Reply = Bytes | DracoMesh[]

/** Measures a distant mesh, such as one in map coordinates, from a round point beside it, which is returned. */
function bringNear({ positions }: RawMesh): Vec3 | undefined {
  const box = new Box3().setFromArray(positions.values)
  const size = Math.max(...box.getSize(new Vector3()).toArray())
  if (!(size > 0 && box.min.length() > FAR * size)) return undefined
  const unit = 10 ** Math.ceil(Math.log10(size))
  const origin = box.min.toArray().map((value) => Math.round(value / unit) * unit) as Vec3
  positions.values = Float64Array.from(positions.values, (value, at) => value - origin[at % 3])
  return origin
}

export const prepareMesh: Task<{ bytes: Bytes; name: string }, PreparedMesh, Question, Reply> = async (
  { bytes, name },
  { ask, signal, onProgress },
) => {
  const mesh = await readMesh(bytes, name, {
    signal,
    onProgress: (fraction) => onProgress?.(fraction && 0.4 * fraction),
    sideFile: async (uri) => (uri.startsWith('data:') ? fromDataUrl(uri) : ((await ask(uri)) as Bytes)),
    decodeDraco: (streams) => ask(streams) as Promise<DracoMesh[]>,
  })
  const triangleCount = mesh.positions.indices.length / 3
  checkTriangles(triangleCount)
  if (triangleCount === 0) throw new Problem('noTriangles')
  const isLarge = triangleCount > FEW_TRIANGLES
  const origin = bringNear(mesh)
  const topology = {
    positions: new Float32Array(mesh.positions.values),
    indices: new Uint32Array(mesh.positions.indices),
    ...(mesh.faceSizes?.some((size) => size > 3) && { faceSizes: new Uint32Array(mesh.faceSizes) }),
  }
  if (!topology.positions.every(Number.isFinite)) throw new Problem('notFinite')

  if (isLarge) onProgress?.(0.5)
  const vertices = toVertices(mesh)
  const geometry = new BufferGeometry().setIndex(new BufferAttribute(vertices.indices, 1))
  geometry.setAttribute('position', new BufferAttribute(vertices.attributes.position, 3))
  geometry.computeBoundingBox()
  geometry.computeBoundingSphere()
  const { min, max } = geometry.boundingBox!
  const growing = (fraction: number): void => onProgress?.(0.75 + 0.25 * fraction)
  return {
    ...vertices,
    topology,
    origin,
    bounds: { min: min.toArray(), max: max.toArray(), radius: geometry.boundingSphere!.radius },
    tree: isLarge ? (await import('./fastRays')).buildTree(geometry, growing) : undefined,
    hasVertexColors: mesh.colors !== undefined,
    notes: (mesh.notes ?? []).map(pack),
    lookNotes: (mesh.lookNotes ?? []).map(pack),
  }
}
