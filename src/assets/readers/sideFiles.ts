import { Problem } from '../../i18n/phrases'
import { sourceName } from '../names'
import type { LoadOptions, Source } from '../types'
import { fetchBytes, pageUrl, type Bytes } from './fetchBytes'

function fileName(uri: string): string {
  const last = uri.split(/[\\/]/).at(-1)!
  try {
    return decodeURIComponent(last).toLowerCase()
  } catch {
    return last.toLowerCase()
  }
}

/** A file that a glTF names: inside it, chosen together with it, or beside it on the same host. */
export async function readSideFile(uri: string, source: Source, options: LoadOptions): Promise<Bytes> {
  // Decoded here, since a page's security policy may forbid fetching data: URLs.
  if (uri.startsWith('data:'))
    return Uint8Array.from(atob(uri.slice(uri.indexOf(',') + 1)), (char) => char.charCodeAt(0))
  let side: Source | undefined
  if (typeof source === 'string' && !/^(data|blob):/.test(source)) {
    const base = new URL(source, pageUrl())
    side = new URL(uri, base).href
    if (new URL(side).origin !== base.origin) throw new Problem('foreignSideFile', { side: uri })
  } else if (Array.isArray(source)) {
    side = source.find((file) => sourceName(file).toLowerCase() === fileName(uri))
  }
  if (!side) throw new Problem('missingSideFile', { side: uri })
  return fetchBytes(side, options).catch((error: unknown) => {
    throw new Problem('sideFileFailed', { side: uri, cause: error }, { cause: error })
  })
}
