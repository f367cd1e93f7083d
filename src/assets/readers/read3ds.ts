import { toLinear } from '../../math/color'
import type { Vec3 } from '../../math/tuples'
import { viewOf } from './decodeText'
import { damaged } from './faults'
import { checkLength } from './limits'
import { mergeMeshes, Z_UP } from './mergeMeshes'
import { Polygons } from './polygons'
import { material, type Material, type RawMesh } from './RawMesh'

// prettier-ignore
const ID = {
  editor: 0x3d3d, object: 0x4000, mesh: 0x4100, points: 0x4110, faces: 0x4120, faceMaterial: 0x4130, uvs: 0x4140,
  material: 0xafff, name: 0xa000, diffuse: 0xa020, map: 0xa200, file: 0xa300,
  floatColor: 0x10, byteColor: 0x11, linearByteColor: 0x12, linearFloatColor: 0x13,
}

/** The contents of the chunks with this id. Each chunk starts with its id and its whole length. */
function chunks(bytes: Uint8Array | undefined, ...ids: number[]): Uint8Array[] {
  const found: Uint8Array[] = []
  if (!bytes) return found
  const view = viewOf(bytes)
  for (let at = 0, length; at + 6 <= bytes.length; at += length) {
    length = view.getUint32(at + 2, true)
    if (length < 6) throw damaged(`chunk 0x${view.getUint16(at, true).toString(16)}`)
    checkLength(at + length, bytes.length)
    if (ids.includes(view.getUint16(at, true))) found.push(bytes.subarray(at + 6, at + length))
  }
  return found
}

const textOf = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes.subarray(0, bytes.indexOf(0)))
const afterText = (bytes: Uint8Array): Uint8Array => bytes.subarray(bytes.indexOf(0) + 1)

/** A 16-bit count, then that many records of `size` numbers. */
function listOf(bytes: Uint8Array | undefined, size: number, type: 'Float32' | 'Uint16'): number[] {
  if (!bytes) return []
  const view = viewOf(bytes)
  const width = type === 'Float32' ? 4 : 2
  const length = view.getUint16(0, true) * size
  checkLength(2 + length * width, bytes.length)
  return Array.from({ length }, (_, at) => view[`get${type}`](2 + at * width, true))
}

function readMaterial(bytes: Uint8Array): [string, Material] {
  const [name] = chunks(bytes, ID.name)
  const [diffuse] = chunks(bytes, ID.diffuse)
  const [asBytes] = chunks(diffuse, ID.byteColor, ID.linearByteColor)
  const [asFloats] = chunks(diffuse, ID.floatColor, ID.linearFloatColor)
  const color = [0, 1, 2].map((at) =>
    asBytes ? asBytes[at] / 255 : asFloats ? viewOf(asFloats).getFloat32(4 * at, true) : 1,
  )
  const [file] = chunks(chunks(bytes, ID.map)[0], ID.file)
  // An image takes the colour's place.
  const look = file ? material(undefined, { uri: textOf(file) }) : material(toLinear(color as Vec3))
  return [name ? textOf(name) : '', look]
}

function readMesh(bytes: Uint8Array, byName: Map<string, Material>): RawMesh & { polygons: Polygons } {
  const positions = listOf(chunks(bytes, ID.points)[0], 3, 'Float32')
  const uvs = listOf(chunks(bytes, ID.uvs)[0], 2, 'Float32')
  const [faceChunk] = chunks(bytes, ID.faces)
  // Three corners, then flags.
  const faces = listOf(faceChunk, 4, 'Uint16')
  const looks = new Map<number, Material | undefined>()
  for (const group of chunks(faceChunk?.subarray(2 + 2 * faces.length), ID.faceMaterial)) {
    const look = byName.get(textOf(group))
    for (const face of listOf(afterText(group), 1, 'Uint16')) looks.set(face, look)
  }
  const polygons = new Polygons(positions)
  const materials: RawMesh['materials'] = []
  for (let at = 0; at < faces.length; at += 4)
    if (polygons.add(faces.slice(at, at + 3)).length > 0) materials.push(looks.get(at / 4))
  const { indices } = polygons
  const hasUvs = uvs.length / 2 >= positions.length / 3
  return {
    positions: { values: positions, indices },
    uvs: hasUvs ? { values: uvs, indices } : undefined,
    materials,
    polygons,
  }
}

export const is3ds = (bytes: Uint8Array): boolean =>
  bytes[0] === 0x4d &&
  bytes[1] === 0x4d &&
  bytes[2] + bytes[3] > 0 &&
  [0x0002, 0x3d3d].includes(bytes[6] + 256 * bytes[7])

/** Autodesk 3DS, whose points are in world space with z up. three's TDSLoader needs a page, and fetches images itself. */
export function read3ds(bytes: Uint8Array): RawMesh {
  const [editor] = chunks(chunks(bytes.subarray(0, viewOf(bytes).getUint32(2, true)), 0x4d4d)[0], ID.editor)
  const byName = new Map(chunks(editor, ID.material).map(readMaterial))
  const meshes = chunks(editor, ID.object)
    .flatMap((object) => chunks(afterText(object), ID.mesh))
    .map((mesh) => readMesh(mesh, byName))
  const merged = mergeMeshes(meshes.map((mesh) => ({ mesh, matrix: Z_UP })))
  const notes = meshes.flatMap(({ polygons }) => polygons.skipped.notes(merged.positions.indices.length > 0))
  return { ...merged, notes }
}
