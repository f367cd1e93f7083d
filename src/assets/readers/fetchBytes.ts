import { Problem } from '../../i18n/phrases'
import { mainFile } from '../names'
import type { LoadOptions, Source } from '../types'
import { checkBytes } from './limits'

export type Bytes = Uint8Array<ArrayBuffer>

const SLICE_MS = 20
const LARGE_BYTES = 1_000_000

export const pageUrl = (): string | undefined => (typeof document === 'undefined' ? undefined : document.baseURI)

/** Browsers do not tell scripts why a request failed, so this names the causes that are possible. */
function whyUnreachable(url: string): Problem {
  const page = pageUrl()
  if (!page || !URL.canParse(url, page)) return new Problem('unreachable')
  const { protocol, origin, host } = new URL(url, page)
  if (protocol === 'file:') return new Problem('fromFilePage')
  return origin === self.origin || !host ? new Problem('unreachable') : new Problem('crossOrigin', { host })
}

async function download(url: string, { signal, onProgress }: LoadOptions): Promise<Bytes> {
  const response = await fetch(url, { signal }).catch((error: unknown) => {
    throw Object.assign(whyUnreachable(url), { cause: error })
  })
  if (!response.ok) throw new Problem('httpStatus', { status: `${response.status} ${response.statusText}`.trim() })
  const reader = response.body?.getReader()
  const total = Number(response.headers.get('content-length'))
  let bytes = new Uint8Array()
  let received = 0
  let toldAt = -Infinity
  try {
    checkBytes(total)
    while (reader) {
      const { value } = await reader.read().catch((error: unknown) => {
        throw new Problem('downloadCutOff', {}, { cause: error })
      })
      if (!value) break
      const needed = received + value.length
      checkBytes(needed)
      // Each piece is copied as it comes, since joining them all at the end would stall the page.
      if (needed > bytes.length) {
        const larger = new Uint8Array(needed <= total ? total : 2 * needed)
        larger.set(bytes)
        bytes = larger
      }
      bytes.set(value, received)
      received = needed
      if (received !== total && performance.now() - toldAt < SLICE_MS) continue
      // A compressed response's length says nothing about the bytes that arrive.
      onProgress?.(received <= total ? received / total : undefined)
      // On a fast network the next piece is always there, and the page would never get a turn.
      if (received > LARGE_BYTES) await new Promise((resolve) => setTimeout(resolve))
      toldAt = performance.now()
    }
  } finally {
    reader?.cancel().catch(() => {})
  }
  return bytes.subarray(0, received)
}

export async function fetchBytes(source: Source, options: LoadOptions): Promise<Bytes> {
  options.onProgress?.(undefined)
  const file = Array.isArray(source) ? mainFile(source) : source
  if (typeof file !== 'string') checkBytes(file.size)
  const bytes = typeof file === 'string' ? await download(file, options) : new Uint8Array(await file.arrayBuffer())
  if (bytes.length === 0) throw new Problem('emptyFile')
  return bytes
}
