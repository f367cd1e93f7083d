import { Problem } from '../../i18n/phrases'
import type { LoadOptions } from '../types'

export const ascii = (bytes: Uint8Array, from: number, to: number): string =>
  String.fromCharCode(...bytes.subarray(from, to))

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length)

/** UTF-16 shows by its byte-order mark, or by the zero in every ASCII character. Only comments can be other than ASCII. */
export function decodeText(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes
  if ((a === 0xff && b === 0xfe) || (a && !b && c && !d)) return new TextDecoder('utf-16le').decode(bytes)
  if ((a === 0xfe && b === 0xff) || (!a && b && !c && d)) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder().decode(bytes)
}

/** Throws for the things that often arrive in place of a file. */
export function refuseImpostors(bytes: Uint8Array, expected: Problem): void {
  const start = decodeText(bytes.subarray(0, 512)).trimStart()
  if (/^<(!doctype html|html|head|body|!--|meta|title|h1|script)/i.test(start))
    throw new Problem('webPage', { expected })
  if (start.startsWith('version https://git-lfs')) throw new Problem('lfsPointer')
  if (['PK\x03\x04', '\x1f\x8b', 'Rar!', '7z\xbc\xaf'].some((magic) => ascii(bytes, 0, magic.length) === magic)) {
    throw new Problem('archive')
  }
}

/** Decoded here, since a page's security policy may forbid fetching data: URLs. */
export function fromDataUrl(uri: string): Uint8Array<ArrayBuffer> {
  const text = atob(uri.slice(uri.indexOf(',') + 1))
  const bytes = new Uint8Array(text.length)
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at)
  return bytes
}

/** Reads `1.5`, `1,5`, `−1.5`, `1.5f` and Fortran's `1.5D+0`. Anything else is NaN. */
export function toNumber(word: string): number {
  const value = Number(word)
  if (!Number.isNaN(value)) return value
  return Number(
    word
      .replace(/[,;]$|f$/i, '')
      .replace(',', '.')
      .replace(/[−–]/g, '-')
      .replace(/d/i, 'e') || NaN,
  )
}

export const notANumber = (word: string, line: number): Problem =>
  new Problem('badNumber', { line, word: word.slice(0, 40) })

export function readDecimal(word: string, line: number): number {
  const value = toNumber(word)
  if (!Number.isFinite(value)) throw notANumber(word, line)
  return value
}

const GROUPED = /^[-−]?[1-9]\d{0,2}[.,]\d{3}[,;]?$/

/** A whole number, or NaN. `1,000` and `1.000` are 1 only if all the numbers on their line have three such zeros. */
export function toIndex(word: string, line: string[]): number {
  const value = word ? toNumber(word) : NaN
  const isGrouped = word.length > 4 && GROUPED.test(word)
  const hasDecimals = (one: string): boolean => /^f$|[.,]000(?!\d)/i.test(one)
  return Number.isInteger(value) && (!isGrouped || line.every(hasDecimals)) ? value : NaN
}

const SLICE_MS = 40

/** Visits the words of each line that has any, pausing now and then so that the page stays alive. */
export async function eachLine(
  text: string,
  options: LoadOptions,
  visit: (words: string[], line: number) => void,
): Promise<void> {
  const lines = /([^\r\n]*)(?:\r{0,2}\n|\r|$)/g
  let carried: string[] = []
  let pauseAt = performance.now() + SLICE_MS
  for (let line = 1; lines.lastIndex < text.length; line++) {
    const whole = lines.exec(text)![1]
    const comment = whole.indexOf('#')
    const content = (comment < 0 ? whole : whole.slice(0, comment)).trim()
    if (content.endsWith('\\') && lines.lastIndex < text.length) {
      carried.push(content.slice(0, -1))
      continue
    }
    const joined = carried.length > 0 ? [...carried, content].join(' ').trim() : content
    if (carried.length > 0) carried = []
    if (joined) visit(joined.split(/\s+/), line)
    if (line % 4096 === 0 && performance.now() > pauseAt) {
      options.onProgress?.(lines.lastIndex / text.length)
      await new Promise((resolve) => setTimeout(resolve))
      options.signal?.throwIfAborted()
      pauseAt = performance.now() + SLICE_MS
    }
  }
}
