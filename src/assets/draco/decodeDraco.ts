import createDraco from 'gfx-decoder:draco'
import { Problem } from '../../i18n/phrases'
import { damaged } from '../readers/faults'
import { checkTriangles, checkUnpacked } from '../readers/limits'
import { dracoCounts } from './dracoCounts'

/** Streams, each with the ids of its attributes under their glTF names. A .drc file has none: its own types tell. */
export type DracoInput = { bytes: Uint8Array; ids?: [string, number][] }[]

export interface DracoMesh {
  indices: Uint32Array
  attributes: Record<string, { values: Float32Array; size: number }>
}

const TYPES = { POSITION: 'POSITION', NORMAL: 'NORMAL', COLOR_0: 'COLOR', TEXCOORD_0: 'TEX_COORD' }

/** Google's decoder in its script form, since a strict security policy forbids WebAssembly. */
export async function decodeDraco(streams: DracoInput): Promise<DracoMesh[]> {
  const counts = streams.map(({ bytes }) => dracoCounts(bytes))
  checkTriangles(counts.reduce((sum, { faces }) => sum + faces, 0))
  checkUnpacked(counts.reduce((sum, { faces, points }) => sum + 12 * (faces + points), 0))
  if (counts.every(({ faces }) => faces === 0)) throw new Problem('noTriangles')
  const draco = await createDraco({ printErr: () => {} })
  let unpacked = 0

  /** Copies what `write` puts into the decoder's memory, in numbers of four bytes. */
  function take(length: number, write: (bytes: number, pointer: number) => void): ArrayBuffer {
    checkUnpacked((unpacked += 4 * length))
    const pointer = draco._malloc(4 * length)
    write(4 * length, pointer)
    const copy = draco.HEAPU8.slice(pointer, pointer + 4 * length).buffer
    draco._free(pointer)
    return copy
  }

  return streams.map(({ bytes, ids }) => {
    const decoder = new draco.Decoder()
    const mesh = new draco.Mesh()
    const status = decoder.DecodeArrayToMesh(
      new Int8Array(bytes.buffer, bytes.byteOffset, bytes.length),
      bytes.length,
      mesh,
    )
    if (!status.ok()) throw damaged(`Draco: ${status.error_msg()}`)
    const found = ids
      ? ids.map(([name, id]) => [name, decoder.GetAttributeByUniqueId(mesh, id)] as const)
      : Object.entries(TYPES).flatMap(([name, type]) => {
          const id = decoder.GetAttributeId(mesh, draco[type])
          return id < 0 ? [] : [[name, decoder.GetAttribute(mesh, id)] as const]
        })
    const attributes: DracoMesh['attributes'] = {}
    for (const [name, attribute] of found) {
      if (!attribute.ptr) throw damaged(`Draco: ${name}`)
      const size = attribute.num_components()
      const copy = take(size * mesh.num_points(), (length, pointer) =>
        decoder.GetAttributeDataArrayForAllPoints(mesh, attribute, draco.DT_FLOAT32, length, pointer),
      )
      attributes[name] = { values: new Float32Array(copy), size }
    }
    const indices = take(3 * mesh.num_faces(), (length, pointer) =>
      decoder.GetTrianglesUInt32Array(mesh, length, pointer),
    )
    for (const object of [mesh, decoder]) draco.destroy(object)
    return { indices: new Uint32Array(indices), attributes }
  })
}
