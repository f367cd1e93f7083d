import { Problem } from '../../i18n/phrases'
import { ascii, decodeText, refuseImpostors } from './decodeText'
import type { Bytes } from './fetchBytes'
import type { RawMesh, ReadContext } from './RawMesh'
import { is3ds, read3ds } from './read3ds'
import { readDrc } from './readDrc'
import { readObj } from './readObj'
import { OFF_KEYWORD, readOff } from './readOff'
import { readPly } from './readPly'
import { hasBinaryStlLength, readBinaryStl, readTextStl } from './readStl'

/** The content tells the format: an LMS often serves files under a URL with no ending. */
export async function readMesh(bytes: Bytes, name: string, context: ReadContext): Promise<RawMesh> {
  if (hasBinaryStlLength(bytes)) return readBinaryStl(bytes)
  if (is3ds(bytes)) return read3ds(bytes)
  if (ascii(bytes, 0, 5) === 'DRACO') return readDrc(bytes, context)
  const start = decodeText(bytes.subarray(0, 4096)).trimStart()
  if (start.startsWith('<') && start.includes('<COLLADA'))
    return (await import('./collada/readCollada')).readCollada(decodeText(bytes))
  refuseImpostors(bytes, new Problem('aMesh'))
  if (ascii(bytes, 0, 4) === 'glTF' || start.startsWith('{'))
    return (await import('./gltf/readGltf')).readGltf(bytes, context)
  if (/^ply\s/i.test(start)) return readPly(bytes)
  const uncommented = start.replace(/#[^\r\n]*/g, '').trimStart()
  // The keyword is optional, and then the file starts with its three counts.
  if (OFF_KEYWORD.test(uncommented) || /^\d+[ \t]+\d+[ \t]+\d+[ \t]*[\r\n]/.test(uncommented))
    return readOff(decodeText(bytes), context)
  const isBinary = start.slice(0, 1024).includes('\0')
  if (isBinary && (/\.stl\b/i.test(name) || /^solid/i.test(start))) return readBinaryStl(bytes)
  if (/^solid/i.test(start)) return readTextStl(decodeText(bytes), context)
  if (isBinary && !/^(#|v |o |g |mtllib)/.test(start)) throw new Problem('notAMesh')
  return readObj(decodeText(bytes), context)
}
