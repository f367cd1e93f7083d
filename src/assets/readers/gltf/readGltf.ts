import { Matrix4, Vector2, type InstancedMesh, type Material, type Mesh, type Object3D } from 'three'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { Problem } from '../../../i18n/phrases'
import type { Bytes } from '../fetchBytes'
import { checkTriangles } from '../limits'
import { mergeMeshes, type Placed } from '../mergeMeshes'
import type { Channel, RawMesh, ReadContext } from '../RawMesh'
import { gltfMaterials, type GltfMaterial } from './gltfMaterials'
import { parseGltf } from './parseGltf'
import { unpackGltf } from './unpackGltf'

/** An attribute as plain numbers, with the mesh's default morph weights applied. */
function valuesOf(
  { geometry, morphTargetInfluences = [] }: Mesh,
  name: string,
  size: number,
): Float32Array | undefined {
  const attribute = geometry.attributes[name]
  if (!attribute) return undefined
  const values = new Float32Array(attribute.count * size)
  const targets = geometry.morphAttributes[name as 'position'] ?? []
  ;[attribute, ...targets].forEach((term, at) => {
    const weight = at === 0 ? 1 : morphTargetInfluences[at - 1]
    // GLTFLoader stands the attribute itself in for a target that lacks it.
    if (!weight || (at > 0 && term === attribute)) return
    for (let vertex = 0; vertex < attribute.count; vertex++)
      for (let part = 0; part < size; part++) values[vertex * size + part] += weight * term.getComponent(vertex, part)
  })
  return values
}

function uvsOf(mesh: Mesh, look: GltfMaterial | undefined): Float32Array | undefined {
  const set = look?.texCoord ?? 0
  const uvs = valuesOf(mesh, set === 0 ? 'uv' : set < 4 ? `uv${set}` : `texcoord_${set}`, 2) ?? valuesOf(mesh, 'uv', 2)
  const uv = new Vector2()
  for (let at = 0; uvs && at < uvs.length; at += 2) {
    uv.fromArray(uvs, at)
    if (look) uv.applyMatrix3(look.uvMatrix)
    // glTF's t runs down the image.
    uv.setY(1 - uv.y).toArray(uvs, at)
  }
  return uvs
}

function toRawMesh(mesh: Mesh, look: GltfMaterial | undefined): RawMesh {
  const { index: own, attributes } = mesh.geometry
  const { count } = attributes.position
  const triangleCount = Math.floor((own?.count ?? count) / 3)
  checkTriangles(triangleCount)
  const indices = new Uint32Array(3 * triangleCount).map((_, corner) => own?.getX(corner) ?? corner)
  const index = indices.find((one) => one >= count)
  if (index !== undefined) throw new Problem('badIndex', { index, count })
  const channel = (values: Float32Array | undefined, size: number): Channel | undefined =>
    values?.length === count * size ? { values, indices } : undefined
  return {
    positions: channel(valuesOf(mesh, 'position', 3), 3)!,
    normals: channel(valuesOf(mesh, 'normal', 3), 3),
    uvs: channel(uvsOf(mesh, look), 2),
    colors: channel(valuesOf(mesh, 'color', 3), 3),
    materials: Array(triangleCount).fill(look),
  }
}

function placeAll(scene: Object3D, looks: GltfMaterial[]): Placed[] {
  const placed: Placed[] = []
  const known = new Map<string, RawMesh>()
  scene.updateMatrixWorld(true)
  scene.traverse((object) => {
    const mesh = object as InstancedMesh
    if (!mesh.isMesh || !mesh.geometry.hasAttribute('position')) return
    const { name } = mesh.material as Material
    const key = `${mesh.geometry.id} ${name} ${mesh.morphTargetInfluences?.join()}`
    if (!known.has(key)) known.set(key, toRawMesh(mesh, name ? looks[Number(name)] : undefined))
    for (let copy = 0; copy < (mesh.isInstancedMesh ? mesh.count : 1); copy++) {
      const matrix = new Matrix4()
      if (mesh.isInstancedMesh) mesh.getMatrixAt(copy, matrix)
      placed.push({ mesh: known.get(key)!, matrix: matrix.premultiply(mesh.matrixWorld) })
    }
  })
  return placed
}

/** glTF 2 and GLB. Every byte is fetched here, so that GLTFLoader itself makes no request. */
export async function readGltf(bytes: Bytes, context: ReadContext): Promise<RawMesh> {
  const { gltf, roots, binary } = parseGltf(bytes)
  const readView = await unpackGltf(gltf, binary, context)
  const looks = gltfMaterials(gltf, readView)
  const shapesOnly = {
    ...gltf,
    ...{ images: [], textures: [], skins: [], animations: [], cameras: [], extensionsUsed: [], extensionsRequired: [] },
    ...{ scene: 0, scenes: [{ nodes: roots }], extensions: undefined },
    materials: looks.map((_, index) => ({ name: String(index) })),
    nodes: gltf.nodes!.map(({ extensions, ...node }) => {
      const instancing = extensions?.EXT_mesh_gpu_instancing
      return {
        ...node,
        skin: undefined,
        camera: undefined,
        extensions: instancing && { EXT_mesh_gpu_instancing: instancing },
      }
    }),
    bufferViews: gltf.bufferViews!.map((view) => ({ ...view, extensions: undefined })),
  }
  const loader = new GLTFLoader().register(() => ({
    name: 'buffers',
    loadBufferView: async (index) => readView(index).buffer,
  }))
  const { scene } = await loader.parseAsync(JSON.stringify(shapesOnly), '')
  return mergeMeshes(placeAll(scene, looks))
}
