import { Problem } from '../../../i18n/phrases'
import type { Vec2 } from '../../../math/tuples'
import { ascii, decodeText, viewOf } from '../decodeText'
import { damaged, Fault } from '../faults'
import type { Bytes } from '../fetchBytes'
import { checkBytes, checkLength, checkObjects, checkTriangles, checkUnpacked } from '../limits'

interface Range {
  buffer: number
  byteOffset?: number
  byteLength: number
}

export interface Meshopt extends Range {
  count: number
  byteStride: number
  mode: string
  filter?: string
}

export interface TextureUse {
  index: number
  texCoord?: number
  extensions?: { KHR_texture_transform?: { offset?: Vec2; rotation?: number; scale?: Vec2; texCoord?: number } }
}

export interface Primitive {
  attributes: Record<string, number>
  indices?: number
  mode?: number
  targets?: Record<string, number>[]
  extensions?: { KHR_draco_mesh_compression?: { bufferView: number; attributes: Record<string, number> } }
}

export interface Accessor {
  count: number
  type: string
  componentType: number
  normalized?: boolean
}

/** The parts of the format that are read here; GLTFLoader reads the rest. */
export interface Gltf {
  asset?: { version?: string }
  extensionsRequired?: string[]
  buffers?: { uri?: string; byteLength: number }[]
  bufferViews?: (Range & { extensions?: { EXT_meshopt_compression?: Meshopt; KHR_meshopt_compression?: Meshopt } })[]
  accessors?: Accessor[]
  images?: { uri?: string; name?: string; bufferView?: number }[]
  samplers?: { wrapS?: number; wrapT?: number }[]
  textures?: { source?: number; sampler?: number; extensions?: Record<string, { source?: number }> }[]
  materials?: {
    pbrMetallicRoughness?: { baseColorFactor?: number[]; baseColorTexture?: TextureUse }
    extensions?: { KHR_materials_pbrSpecularGlossiness?: { diffuseFactor?: number[]; diffuseTexture?: TextureUse } }
  }[]
  meshes?: { primitives: Primitive[] }[]
  nodes?: {
    mesh?: number
    children?: number[]
    extensions?: { EXT_mesh_gpu_instancing?: { attributes: Record<string, number> } }
  }[]
  scene?: number
  scenes?: { nodes?: number[] }[]
}

/** Those that are read, and those that change nothing that a figure draws. */
const KNOWN_EXTENSIONS =
  /^(KHR_(draco_mesh_compression|mesh_quantization|texture_transform|texture_basisu|materials_\w+|lights_punctual|animation_pointer|xmp\w*)|(EXT|KHR)_meshopt_compression|EXT_(mesh_gpu_instancing|texture_webp|texture_avif|lights_\w+))$/

const COMPONENT_BYTES: Record<number, number> = { 5120: 1, 5121: 1, 5122: 2, 5123: 2 }
const COMPONENTS: Record<string, number> = { SCALAR: 1, VEC2: 2, VEC3: 3, VEC4: 4 }

export const meshoptOf = (view: NonNullable<Gltf['bufferViews']>[number]): Meshopt | undefined =>
  view.extensions?.EXT_meshopt_compression ?? view.extensions?.KHR_meshopt_compression

function splitGlb(bytes: Bytes): { json: Bytes; binary?: Bytes } {
  if (ascii(bytes, 0, 4) !== 'glTF') return { json: bytes }
  checkLength(20, bytes.length)
  const word = (at: number): number => viewOf(bytes).getUint32(at, true)
  if (word(4) !== 2) throw new Problem('oldGltf', { version: word(4) })
  checkLength(word(8), bytes.length)
  return { json: bytes.subarray(20, 20 + word(12)), binary: bytes.subarray(28 + word(12)) }
}

/** Counts what the scene would become, from its description alone. */
function checkSize(
  { accessors = [], buffers = [], bufferViews = [], meshes = [], nodes = [] }: Gltf,
  roots: number[],
): void {
  const sum = <Item>(items: Item[], count: (item: Item) => number): number =>
    items.reduce((all, item) => all + Math.max(0, count(item) || 0), 0)
  const triangles = ({ indices, attributes, mode = 4 }: Primitive): number =>
    mode < 4 ? 0 : (accessors[indices ?? attributes.POSITION]?.count ?? 0) / (mode === 4 ? 3 : 1)
  let triangleCount = 0
  let objectCount = 0
  const visit = (index: number, path: number[]): void => {
    if (path.includes(index)) throw damaged(new Fault('loop'))
    const { mesh = -1, children = [], extensions } = nodes[index]
    const primitives = meshes[mesh]?.primitives ?? []
    const [instanced] = Object.values(extensions?.EXT_mesh_gpu_instancing?.attributes ?? {})
    const copies = accessors[instanced]?.count ?? 1
    checkTriangles((triangleCount += copies * sum(primitives, triangles)))
    checkObjects((objectCount += Math.max(1, copies * primitives.length)))
    for (const child of children) visit(child, [...path, index])
  }
  for (const root of roots) visit(root, [])

  checkBytes(sum(buffers, ({ uri, byteLength }) => (uri ? byteLength : 0)))
  checkUnpacked(sum(bufferViews.map(meshoptOf), (packed) => (packed ? packed.count * packed.byteStride : 0)))
  // Accessors may share bytes, so each mesh's own are counted once.
  const used = meshes.flatMap(({ primitives }) =>
    primitives.flatMap(({ attributes, indices = -1, targets = [] }) => [
      indices,
      ...[attributes, ...targets].flatMap((one) => Object.values(one)),
    ]),
  )
  const bytesOf = ({ count, type, componentType }: Accessor): number =>
    count * (COMPONENTS[type] ?? 16) * (COMPONENT_BYTES[componentType] ?? 4)
  checkUnpacked(sum([...new Set(used)], (index) => (accessors[index] ? bytesOf(accessors[index]) : 0)))
}

/** The description of a glTF or GLB within the limits, and the nodes at the top of its scene. */
export function parseGltf(bytes: Bytes): { gltf: Gltf; roots: number[]; binary?: Bytes } {
  const { json, binary } = splitGlb(bytes)
  const gltf = JSON.parse(decodeText(json)) as Gltf
  if (!gltf.asset?.version) throw new Problem('notAMesh')
  if (parseFloat(gltf.asset.version) < 2) throw new Problem('oldGltf', { version: gltf.asset.version })
  const unknown = gltf.extensionsRequired?.filter((name) => !KNOWN_EXTENSIONS.test(name)) ?? []
  if (unknown.length > 0) throw new Problem('compression', { extension: unknown.join(', ').slice(0, 200) })

  // A file with no scene is a library, all of which is shown.
  gltf.nodes ??= gltf.meshes?.map((_, mesh) => ({ mesh })) ?? []
  const inner = new Set(gltf.nodes.flatMap(({ children = [] }) => children))
  const roots = gltf.scenes?.[gltf.scene ?? 0]?.nodes ?? [...gltf.nodes.keys()].filter((node) => !inner.has(node))
  checkSize(gltf, roots)
  return { gltf, roots, binary }
}
