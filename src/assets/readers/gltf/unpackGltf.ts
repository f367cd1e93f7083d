import type { Bytes } from '../fetchBytes'
import { checkLength } from '../limits'
import type { ReadContext } from '../RawMesh'
import { meshoptOf, type Accessor, type Gltf } from './parseGltf'

const FLOAT = 5126
const UNSIGNED_INT = 5125
/** What 1 is in each type of normalised integer. */
const FULL: Record<number, number | undefined> = { 5120: 127, 5121: 255, 5122: 32767, 5123: 65535 }
const DRAWN = /^(POSITION|NORMAL|COLOR_0|TEXCOORD_\d+)$/

/**
 * Fetches the buffers, and undoes meshopt and Draco, so that `gltf` becomes a plain file. Returns a function that
 * gives a copy of a buffer view's bytes.
 */
export async function unpackGltf(
  gltf: Gltf,
  binary: Bytes | undefined,
  context: ReadContext,
): Promise<(view: number) => Bytes> {
  const views = (gltf.bufferViews ??= [])
  const accessors = (gltf.accessors ??= [])
  const needed = new Set(views.map((view) => (meshoptOf(view) ?? view).buffer))
  const contents = await Promise.all(
    (gltf.buffers ?? []).map(async ({ uri }, index) => (uri && needed.has(index) ? context.sideFile(uri) : binary)),
  )
  // Its script form, since a strict security policy forbids WebAssembly.
  const meshopt = views.some(meshoptOf) ? (await import('gfx-decoder:meshopt')).MeshoptDecoder : undefined

  function readView(index: number): Bytes {
    const packed = meshoptOf(views[index])
    const { buffer, byteOffset = 0, byteLength } = packed ?? views[index]
    checkLength(byteOffset + byteLength, contents[buffer]?.length ?? 0)
    const bytes = contents[buffer]!.slice(byteOffset, byteOffset + byteLength)
    if (!packed) return bytes
    const unpacked = new Uint8Array(packed.count * packed.byteStride)
    meshopt!.decodeGltfBuffer(unpacked, packed.count, packed.byteStride, bytes, packed.mode, packed.filter)
    return unpacked
  }

  function addAccessor(array: Float32Array | Uint32Array, description: Accessor): number {
    const buffer = contents.push(new Uint8Array(array.buffer as ArrayBuffer)) - 1
    const bufferView = views.push({ buffer, byteLength: array.byteLength }) - 1
    return accessors.push({ ...description, ...{ bufferView, byteOffset: 0, normalized: false } }) - 1
  }

  const compressed = (gltf.meshes ?? [])
    .flatMap(({ primitives }) => primitives)
    .filter(({ extensions }) => extensions?.KHR_draco_mesh_compression)
  if (compressed.length === 0) return readView
  const meshes = await context.decodeDraco(
    compressed.map(({ extensions }) => {
      const { bufferView, attributes } = extensions!.KHR_draco_mesh_compression!
      return { bytes: readView(bufferView), ids: Object.entries(attributes).filter(([name]) => DRAWN.test(name)) }
    }),
  )
  compressed.forEach((primitive, at) => {
    const { indices, attributes } = meshes[at]
    const packedNames = Object.keys(primitive.extensions!.KHR_draco_mesh_compression!.attributes)
    for (const name of packedNames.filter((name) => !attributes[name])) delete primitive.attributes[name]
    for (const [name, { values, size }] of Object.entries(attributes)) {
      const { normalized, componentType = FLOAT } = accessors[primitive.attributes[name]] ?? {}
      // The decoder has scaled them already if the stream, too, says that they are normalised.
      const full = (normalized && values.some((value) => Math.abs(value) > 1) && FULL[componentType]) || 1
      const scaled = full === 1 ? values : values.map((value) => value / full)
      const description = { count: values.length / size, type: `VEC${size}`, componentType: FLOAT }
      primitive.attributes[name] = addAccessor(scaled, { ...description, ...{ min: [0, 0, 0], max: [0, 0, 0] } })
    }
    primitive.indices = addAccessor(indices, { count: indices.length, type: 'SCALAR', componentType: UNSIGNED_INT })
    primitive.mode = primitive.extensions = undefined
  })
  return readView
}
