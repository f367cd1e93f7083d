// The pyramid (base 6 × 6, height 4: 6 triangles, area 96), packed by the formats' own encoders.
import draco3d from 'draco3d'
import { MeshoptEncoder } from 'meshoptimizer/encoder'

const POINTS = Float32Array.of(-3, 0, -3, 3, 0, -3, 3, 0, 3, -3, 0, 3, 0, 4, 0)
const FACES = Uint32Array.of(3, 2, 4, 2, 1, 4, 1, 0, 4, 0, 3, 4, 0, 1, 2, 0, 2, 3)

export const dataUrl = (bytes) => `data:application/octet-stream;base64,${Buffer.from(bytes).toString('base64')}`

export async function dracoStream(method = 'MESH_EDGEBREAKER_ENCODING', hasMetadata = false) {
  const draco = await draco3d.createEncoderModule({})
  const [builder, mesh, encoder, out] = ['MeshBuilder', 'Mesh', 'Encoder', 'DracoInt8Array'].map(
    (name) => new draco[name](),
  )
  builder.AddFacesToMesh(mesh, 6, FACES)
  builder.AddFloatAttributeToMesh(mesh, draco.POSITION, 5, 3, POINTS)
  if (hasMetadata) {
    const metadata = new draco.Metadata()
    new draco.MetadataBuilder().AddStringEntry(metadata, 'name', 'pyramid')
    builder.AddMetadata(mesh, metadata)
  }
  encoder.SetEncodingMethod(draco[method])
  return Uint8Array.from({ length: encoder.EncodeMeshToDracoBuffer(mesh, out) }, (_, at) => out.GetValue(at))
}

const around = (extension, bytes, primitive, bufferViews, views = [{}, {}]) => ({
  asset: { version: '2.0' },
  extensionsUsed: [extension],
  extensionsRequired: [extension],
  scenes: [{ nodes: [0] }],
  nodes: [{ mesh: 0 }],
  meshes: [{ primitives: [{ attributes: { POSITION: 0 }, indices: 1, ...primitive }] }],
  accessors: [
    { ...views[0], componentType: 5126, count: 5, type: 'VEC3', min: [-3, 0, -3], max: [3, 4, 3] },
    { ...views[1], componentType: 5125, count: 18, type: 'SCALAR' },
  ],
  bufferViews,
  buffers: [{ uri: dataUrl(bytes), byteLength: bytes.length }, { byteLength: 132 }],
})

export function dracoGltf(stream) {
  const extensions = { KHR_draco_mesh_compression: { bufferView: 0, attributes: { POSITION: 0 } } }
  return around('KHR_draco_mesh_compression', stream, { extensions }, [{ buffer: 0, byteLength: stream.length }])
}

export async function meshoptGltf(extension = 'EXT_meshopt_compression') {
  await MeshoptEncoder.ready
  const version = extension.startsWith('KHR') ? 1 : 0
  const points = MeshoptEncoder.encodeGltfBuffer(new Uint8Array(POINTS.buffer), 5, 12, 'ATTRIBUTES', version)
  const faces = MeshoptEncoder.encodeGltfBuffer(new Uint8Array(FACES.buffer), 18, 4, 'TRIANGLES')
  const view = (byteOffset, { length }, count, byteStride, mode) => ({
    buffer: 1,
    byteLength: count * byteStride,
    extensions: { [extension]: { buffer: 0, byteOffset, byteLength: length, count, byteStride, mode } },
  })
  const views = [view(0, points, 5, 12, 'ATTRIBUTES'), view(points.length, faces, 18, 4, 'TRIANGLES')]
  return around(extension, Buffer.concat([points, faces]), {}, views, [{ bufferView: 0 }, { bufferView: 1 }])
}
