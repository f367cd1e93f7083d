import { Problem } from '../../i18n/phrases'
import { sourceName } from '../names'
import { toModel } from '../models/toModel'
import type { LoadOptions, Model, Source } from '../types'
import { ascii, decodeText, refuseImpostors } from './decodeText'
import { fetchBytes, type Bytes } from './fetchBytes'
import { checkTriangles } from './limits'
import type { RawMesh } from './RawMesh'
import { readObj } from './readObj'
import { readPly } from './readPly'
import { hasBinaryStlLength, readBinaryStl, readTextStl } from './readStl'
import { toGeometry } from './toGeometry'

/** Below this, testing every triangle is quicker than downloading and building a BVH. */
const FEW_TRIANGLES = 5000

/** The content tells the format: an LMS often serves files under a URL with no ending. */
async function readMesh(bytes: Bytes, source: Source, options: LoadOptions): Promise<RawMesh> {
  if (hasBinaryStlLength(bytes)) return readBinaryStl(bytes)
  refuseImpostors(bytes, new Problem('aMesh'))
  const start = decodeText(bytes.subarray(0, 1024)).trimStart()
  if (ascii(bytes, 0, 4) === 'glTF' || start.startsWith('{'))
    return (await import('./readGltf')).readGltf(bytes, source, options)
  if (/^ply\s/i.test(start)) return readPly(bytes)
  const isBinary = start.includes('\0')
  if (isBinary && (/\.stl\b/i.test(sourceName(source)) || /^solid/i.test(start))) return readBinaryStl(bytes)
  if (/^solid/i.test(start)) return readTextStl(decodeText(bytes), options)
  if (isBinary && !/^(#|v |o |g |mtllib)/.test(start)) throw new Problem('notAMesh')
  return readObj(decodeText(bytes), options)
}

export async function readModel(source: Source, options: LoadOptions): Promise<Model> {
  const mesh = await readMesh(await fetchBytes(source, options), source, options)
  const topology = {
    positions: new Float32Array(mesh.positions.values),
    indices: new Uint32Array(mesh.positions.indices),
  }
  checkTriangles(topology.indices.length / 3)
  if (topology.indices.length === 0) throw new Problem('noTriangles')
  if (!topology.positions.every(Number.isFinite)) throw new Problem('notFinite')
  const geometry = toGeometry(mesh)
  if (topology.indices.length / 3 > FEW_TRIANGLES) (await import('./fastRays')).allowFastRays(geometry)
  return { ...toModel(sourceName(source), geometry, topology), picture: mesh.picture }
}
