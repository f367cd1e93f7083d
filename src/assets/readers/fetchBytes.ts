import { message } from '../../text/messages'
import { mainFile } from '../names'
import type { LoadOptions, Source } from '../types'
import { checkBytes } from './limits'

export type Bytes = Uint8Array<ArrayBuffer>

export const pageUrl = (): string | undefined => (typeof document === 'undefined' ? undefined : document.baseURI)

/** Browsers do not tell scripts why a request failed, so this names the causes that are possible. */
function whyUnreachable(url: string): string {
  const page = pageUrl()
  if (!page || !URL.canParse(url, page)) return message('unreachable')
  const { protocol, origin, host } = new URL(url, page)
  if (protocol === 'file:') return message('fromFilePage')
  return origin === self.origin || !host ? message('unreachable') : message('crossOrigin', { host })
}

async function download(url: string, { signal, onProgress }: LoadOptions): Promise<Bytes> {
  const response = await fetch(url, { signal }).catch((error: unknown) => {
    throw new Error(whyUnreachable(url), { cause: error })
  })
  if (!response.ok)
    throw new Error(message('httpStatus', { status: `${response.status} ${response.statusText}`.trim() }))
  const reader = response.body?.getReader()
  const total = Number(response.headers.get('content-length'))
  const chunks: Bytes[] = []
  let received = 0
  try {
    checkBytes(total)
    while (reader) {
      const { value } = await reader.read().catch((error: unknown) => {
        throw new Error(message('downloadCutOff'), { cause: error })
      })
      if (!value) break
      chunks.push(value)
      checkBytes((received += value.length))
      // A compressed response's length says nothing about the bytes that arrive.
      onProgress?.(received <= total ? received / total : undefined)
    }
  } finally {
    reader?.cancel().catch(() => {})
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

export async function fetchBytes(source: Source, options: LoadOptions): Promise<Bytes> {
  options.onProgress?.(undefined)
  const file = Array.isArray(source) ? mainFile(source) : source
  if (typeof file !== 'string') checkBytes(file.size)
  const bytes = typeof file === 'string' ? await download(file, options) : new Uint8Array(await file.arrayBuffer())
  if (bytes.length === 0) throw new Error(message('emptyFile'))
  return bytes
}
