import { BufferAttribute, BufferGeometry, Color, Matrix4, Vector3 } from 'three'
import type { InstancedMesh, Material, Mesh, Object3D, SkinnedMesh, Texture } from 'three'
import type { Part } from '../../assets/types'
import { isSameSignature, signatureOf, type Signature } from '../passes/signature'

type AnyMaterial = Material & { color?: Color; map?: Texture | null }

const slices = new WeakMap<object, BufferGeometry>()
const poses = new WeakMap<Mesh, { source: BufferGeometry; geometry: BufferGeometry; signature?: Signature }>()

/** Wide lines, text and batches are meshes too, but only their own shaders can place their vertices. */
export function isSurface(object: Object3D): object is Mesh {
  const { isMesh, geometry } = object as Mesh
  return (
    object.userData.gfxPart !== undefined ||
    (isMesh && !('isBatchedMesh' in object) && !('isInstancedBufferGeometry' in geometry))
  )
}

/** One material's share of a geometry. */
function slice(geometry: BufferGeometry, group: BufferGeometry['groups'][number]): BufferGeometry {
  const sliced = slices.get(group) ?? new BufferGeometry()
  slices.set(group, sliced)
  sliced.attributes = geometry.attributes
  sliced.setIndex(geometry.index).setDrawRange(group.start, group.count)
  return sliced
}

/** The geometry with its bones and morph targets applied, since the programs of passes know of neither. */
function posed(mesh: Mesh): BufferGeometry {
  const source = mesh.geometry
  const bones = (mesh as Partial<SkinnedMesh>).skeleton?.bones
  if (!bones && !mesh.morphTargetInfluences?.some(Boolean)) return source

  const { count } = source.attributes.position
  if (poses.get(mesh)?.source !== source) {
    const geometry = source.clone().setAttribute('position', new BufferAttribute(new Float32Array(3 * count), 3))
    geometry.deleteAttribute('normal').morphAttributes = {}
    poses.set(mesh, { source, geometry })
  }
  const pose = poses.get(mesh)!
  const boneMatrices = bones?.map((bone) => bone.matrixWorld)
  const signature = signatureOf(source, mesh.morphTargetInfluences, boneMatrices, bones && mesh.matrixWorld)
  if (isSameSignature(pose.signature, signature)) return pose.geometry

  const { position } = pose.geometry.attributes
  const point = new Vector3()
  for (let vertex = 0; vertex < count; vertex++)
    position.setXYZ(vertex, ...mesh.getVertexPosition(vertex, point).toArray())
  position.needsUpdate = true
  pose.geometry.computeVertexNormals()
  pose.signature = signature
  return pose.geometry
}

const boundedAt = new WeakMap<BufferGeometry, number>()

/** three keeps a geometry's bounds when its vertices move, and lights and rays rely on them. */
function dropStaleBounds(geometry: BufferGeometry): void {
  const { version = 0 } = geometry.attributes.position as BufferAttribute
  if ((boundedAt.get(geometry) ?? 0) !== version) geometry.boundingBox = geometry.boundingSphere = null
  boundedAt.set(geometry, version)
}

function instancesOf(mesh: Mesh): { matrix: Matrix4; tint: Color }[] {
  const instanced = mesh as InstancedMesh
  if (!instanced.isInstancedMesh) return [{ matrix: mesh.matrixWorld.clone(), tint: new Color() }]
  return Array.from({ length: instanced.count }, (_, index) => {
    const matrix = new Matrix4()
    const tint = new Color()
    instanced.getMatrixAt(index, matrix)
    if (instanced.instanceColor) instanced.getColorAt(index, tint)
    return { matrix: matrix.premultiply(mesh.matrixWorld), tint }
  })
}

/** A mesh as the passes draw it: a part per instance and material, with that material's colour and map. */
export function partsOf(mesh: Mesh): Part[] {
  const own = mesh.userData.gfxPart as Part | undefined
  if (own) return [{ ...own, matrix: mesh.matrixWorld.clone() }]
  if (!mesh.geometry.hasAttribute('position')) return []

  const geometry = posed(mesh)
  if (!geometry.hasAttribute('normal')) geometry.computeVertexNormals()
  const { material } = mesh
  const pieces: [BufferGeometry, AnyMaterial | undefined][] = Array.isArray(material)
    ? geometry.groups.map((group) => [slice(geometry, group), material[group.materialIndex ?? 0]])
    : [[geometry, material]]
  for (const [shape] of pieces) dropStaleBounds(shape)
  return instancesOf(mesh).flatMap(({ matrix, tint }) =>
    pieces.flatMap(([shape, look]) => {
      if (!look?.visible) return []
      const { r, g, b } = tint.clone().multiply(look.color ?? new Color())
      return [{ geometry: shape, matrix, color: [r, g, b], map: look.map ?? undefined } satisfies Part]
    }),
  )
}
