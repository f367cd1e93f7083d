import { Problem } from '../../i18n/phrases'
import { sourceName } from '../names'
import type { LoadOptions, Source } from '../types'
import { fromDataUrl } from './decodeText'
import { fetchBytes, pageUrl, type Bytes } from './fetchBytes'
import { checkBytes } from './limits'

const lastPart = (path: string): string => path.split(/[\\/]/).at(-1)!

function fileNames(uri: string): string[] {
  const name = lastPart(uri).normalize().toLowerCase()
  try {
    return [name, decodeURIComponent(name).normalize().toLowerCase()]
  } catch {
    return [name]
  }
}

/** A path on the author's own disk means the file of that name beside the mesh. */
const relativePath = (uri: string): string =>
  /(^|[\\/])([a-z]:[\\/]|file:)|^\/(Users|home)\//i.test(uri) ? lastPart(uri) : uri.replaceAll('\\', '/')

function locate(uri: string, source: Source): Source | undefined {
  if (Array.isArray(source))
    return source.find((file) => fileNames(uri).includes(sourceName(file).normalize().toLowerCase()))
  if (typeof source !== 'string' || /^(data|blob):/.test(source)) return undefined
  const base = new URL(source, pageUrl())
  const side = new URL(relativePath(uri), base)
  if (side.origin !== base.origin) throw new Problem('foreignSideFile', { side: uri })
  return side.href
}

/** Reads the files that a mesh names: inside it, chosen together with it, or beside it on the same host. */
export function sideFilesOf(source: Source, options: LoadOptions): (uri: string) => Promise<Bytes> {
  let total = 0
  return async (uri) => {
    if (uri.startsWith('data:')) return fromDataUrl(uri)
    const side = locate(uri, source)
    if (!side) throw new Problem('missingSideFile', { side: uri })
    try {
      checkBytes(total)
      const bytes = await fetchBytes(side, options)
      checkBytes((total += bytes.length))
      return bytes
    } catch (error) {
      throw new Problem('sideFileFailed', { side: uri, cause: error }, { cause: error })
    }
  }
}
