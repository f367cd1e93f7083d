import { Color, Matrix3, Mesh, Vector3, type MeshStandardMaterial, type Object3D } from 'three'
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js'
import { Problem } from '../../i18n/phrases'
import type { LoadOptions, Picture, Source } from '../types'
import { ascii, decodeText, viewOf } from './decodeText'
import type { Bytes } from './fetchBytes'
import { checkBytes, checkLength, checkTriangles } from './limits'
import type { RawMesh } from './RawMesh'
import { decodePicture } from './readPicture'
import { readSideFile } from './sideFiles'

/** The parts of the format that are read here; GLTFLoader reads the rest. */
interface Gltf {
  asset?: { version?: string }
  extensionsRequired?: string[]
  buffers?: { uri?: string; byteLength: number }[]
  bufferViews?: { buffer: number; byteOffset?: number; byteLength: number }[]
  accessors?: { count: number }[]
  images?: { uri?: string; bufferView?: number }[]
  textures?: { source?: number; extensions?: { EXT_texture_webp?: { source: number } } }[]
  materials?: { pbrMetallicRoughness?: { baseColorFactor?: number[]; baseColorTexture?: { index: number } } }[]
  nodes?: object[]
}

function splitGlb(bytes: Bytes): { json: Bytes; binary?: Bytes } {
  if (ascii(bytes, 0, 4) !== 'glTF') return { json: bytes }
  checkLength(20, bytes.length)
  const word = (at: number): number => viewOf(bytes).getUint32(at, true)
  if (word(4) !== 2) throw new Problem('oldGltf', { version: word(4) })
  checkLength(word(8), bytes.length)
  return { json: bytes.subarray(20, 20 + word(12)), binary: bytes.subarray(28 + word(12)) }
}

function parseJson(bytes: Bytes): Gltf {
  let gltf: Gltf
  try {
    gltf = JSON.parse(decodeText(bytes)) as Gltf
  } catch (error) {
    throw new Problem('cutOff', { detail: error }, { cause: error })
  }
  if (!gltf.asset?.version) throw new Problem('notAMesh')
  if (parseFloat(gltf.asset.version) < 2) throw new Problem('oldGltf', { version: gltf.asset.version })
  const extension = gltf.extensionsRequired?.find((name) => /draco|meshopt/i.test(name))
  if (extension) throw new Problem('compression', { extension })
  for (const { count } of gltf.accessors ?? []) checkTriangles(count / 3)
  return gltf
}

/** All meshes of a scene as one, in world space, with their materials' colours on the vertices. */
function flatten(scene: Object3D): RawMesh {
  const meshes: Mesh[] = []
  scene.updateMatrixWorld(true)
  scene.traverse(
    (object) => object instanceof Mesh && object.geometry.hasAttribute('position') && meshes.push(object as Mesh),
  )
  const cornerCount = ({ geometry }: Mesh): number => (geometry.index ?? geometry.attributes.position).count
  checkTriangles(meshes.reduce((sum, mesh) => sum + cornerCount(mesh), 0) / 3)

  const positions: number[] = []
  const normals: number[] = []
  const uvs: number[] = []
  const colors: number[] = []
  const indices: number[] = []
  const uvIndices: number[] = []
  const vector = new Vector3()
  const tint = new Color()
  for (const mesh of meshes) {
    const { position, normal, uv, color } = mesh.geometry.attributes
    const normalToWorld = new Matrix3().getNormalMatrix(mesh.matrixWorld)
    const first = positions.length / 3
    for (let vertex = 0; vertex < position.count; vertex++) {
      vector.fromBufferAttribute(position, vertex).applyMatrix4(mesh.matrixWorld).toArray(positions, positions.length)
      ;(normal ? vector.fromBufferAttribute(normal, vertex).applyMatrix3(normalToWorld) : vector.setScalar(0)).toArray(
        normals,
        normals.length,
      )
      ;(color ? tint.fromBufferAttribute(color, vertex) : tint.setScalar(1))
        .multiply((mesh.material as MeshStandardMaterial).color)
        .toArray(colors, colors.length)
      // glTF's t runs down the image.
      uvs.push(uv?.getX(vertex) ?? 0, 1 - (uv?.getY(vertex) ?? 0))
    }
    const order = mesh.matrixWorld.determinant() < 0 ? [0, 2, 1] : [0, 1, 2]
    for (let corner = 0; corner + 2 < cornerCount(mesh); corner += 3) {
      for (const offset of order) {
        const index = mesh.geometry.index?.getX(corner + offset) ?? corner + offset
        if (index >= position.count) throw new Problem('badIndex', { index, count: position.count })
        indices.push(first + index)
        uvIndices.push(uv ? first + index : -1)
      }
    }
  }
  return {
    positions: { values: positions, indices },
    normals: { values: normals, indices },
    uvs: { values: uvs, indices: uvIndices },
    colors: colors.some((value) => value !== 1) ? colors : undefined,
  }
}

/** glTF 2 and GLB. Every byte is fetched here, so that GLTFLoader itself makes no request. */
export async function readGltf(bytes: Bytes, source: Source, options: LoadOptions): Promise<RawMesh> {
  const { json, binary } = splitGlb(bytes)
  const gltf = parseJson(json)
  const { buffers = [], bufferViews = [], materials = [], nodes = [], textures = [], images = [] } = gltf
  checkBytes(buffers.reduce((sum, { byteLength }) => sum + byteLength, 0))
  const contents = await Promise.all(
    buffers.map(async ({ uri }) => (uri ? readSideFile(uri, source, options) : binary)),
  )
  const readView = (index: number): Bytes => {
    const { buffer, byteOffset = 0, byteLength } = bufferViews[index]
    checkLength(byteOffset + byteLength, contents[buffer]?.length ?? 0)
    return contents[buffer]!.slice(byteOffset, byteOffset + byteLength)
  }

  const baseImages = new Set(
    materials.map(({ pbrMetallicRoughness: look }) => {
      const texture = textures[look?.baseColorTexture?.index ?? -1]
      return images[texture?.source ?? texture?.extensions?.EXT_texture_webp?.source ?? -1]
    }),
  )
  const [image] = baseImages.size === 1 ? baseImages : []
  let picture: Picture | undefined
  if (image)
    picture = await decodePicture(
      'base colour',
      image.uri ? await readSideFile(image.uri, source, options) : readView(image.bufferView!),
    )

  const shapesOnly = {
    ...gltf,
    ...{ images: [], textures: [], skins: [], animations: [], extensionsUsed: [], extensionsRequired: [] },
    materials: materials.map((one) => ({
      pbrMetallicRoughness: { baseColorFactor: one.pbrMetallicRoughness?.baseColorFactor },
    })),
    nodes: nodes.map((node) => ({ ...node, skin: undefined, extensions: undefined })),
  }
  const loader = new GLTFLoader().register(() => ({
    name: 'buffers',
    loadBufferView: async (index) => readView(index).buffer,
  }))
  const { scene } = await loader.parseAsync(JSON.stringify(shapesOnly), '')
  if (!scene) throw new Problem('noTriangles')
  return { ...flatten(scene), picture }
}
