import { Problem } from '../../i18n/phrases'
import { ascii, decodeText, toNumber, viewOf } from '../readers/decodeText'
import { damaged } from '../readers/faults'
import { checkLength } from '../readers/limits'
import { checkSize, HALF_ONE, toHalf, undecodable, type ByteRaster, type HalfRaster } from './Raster'

const HASH = 35
const isLineEnd = (byte: number): boolean => byte === 10 || byte === 13

/** The words of a header or of a text body, without comments. */
class Words {
  at = 2

  constructor(readonly bytes: Uint8Array) {}

  /** Nothing at the end of the file. */
  next(longest = 40): number | undefined {
    const { bytes } = this
    for (let isComment = false; this.at < bytes.length; this.at++) {
      isComment = bytes[this.at] === HASH || (isComment && !isLineEnd(bytes[this.at]))
      if (!isComment && bytes[this.at] > 32) break
    }
    const start = this.at
    while (this.at - start < longest && bytes[this.at] > 32 && bytes[this.at] !== HASH) this.at++
    if (this.at === start) return undefined
    const word = ascii(bytes, start, this.at)
    const value = toNumber(word)
    if (!Number.isFinite(value) || (/^\d+[.,]\d{3}$/.test(word) && !/^0*1[.,]000$/.test(word)))
      throw damaged(`“${word}”`)
    return value
  }

  /** A binary body of this length. One space precedes it, or CR LF if the header was written on Windows. */
  body(length: number): Uint8Array {
    const { bytes, at } = this
    const start = at + (bytes[at] === 13 && bytes[at + 1] === 10 && at + 2 + length <= bytes.length ? 2 : 1)
    checkLength(start + length, bytes.length)
    return bytes.subarray(start)
  }
}

/** PBM, PGM and PPM, as text or binary. */
export function readNetpbm(file: Uint8Array): ByteRaster {
  // Windows redirects a program's output as UTF-16, or with a byte-order mark.
  const isPlain = file[0] === 0x50 && file[1] !== 0
  const words = new Words(isPlain ? file : new TextEncoder().encode(decodeText(file).trimStart()))
  const kind = words.bytes[1] - 48
  const isBitmap = kind % 3 === 1
  const channels = kind % 3 === 0 ? 3 : 1
  const width = words.next()!
  const height = words.next()!
  checkSize(width, height)
  const full = isBitmap ? 1 : words.next()!
  if (!(full >= 1)) throw undecodable()
  const expected = width * height * channels

  let sample: (index: number) => number
  if (kind <= 3) {
    checkLength(expected, words.bytes.length)
    sample = (actual) => {
      const value = words.next(isBitmap ? 1 : undefined)
      if (value === undefined) throw damaged(new Problem('expectedItems', { expected, element: `P${kind}`, actual }))
      return value
    }
  } else if (isBitmap) {
    const rowBytes = Math.ceil(width / 8)
    const body = words.body(rowBytes * height)
    sample = (index) =>
      (body[Math.floor(index / width) * rowBytes + ((index % width) >> 3)] >> (7 - ((index % width) & 7))) & 1
  } else {
    const body = words.body(full > 255 ? 2 * expected : expected)
    sample = (index) => (full > 255 ? 256 * body[2 * index] + body[2 * index + 1] : body[index])
  }

  const data = new Uint8ClampedArray(4 * width * height).fill(255)
  for (let index = 0; index < expected; index++) {
    const value = 255 * (isBitmap ? 1 - sample(index) : sample(index) / full)
    if (channels === 3) data[4 * Math.floor(index / 3) + (index % 3)] = value
    else data.fill(value, 4 * index, 4 * index + 3)
  }
  return { width, height, data }
}

/** PFM: floats, from the bottom row up. The sign of its scale tells their byte order. */
export function readPfm(bytes: Uint8Array): HalfRaster {
  const words = new Words(bytes)
  const width = words.next()!
  const height = words.next()!
  checkSize(width, height)
  const isLittleEndian = words.next()! < 0
  const channels = ascii(bytes, 0, 2) === 'PF' ? 3 : 1
  const view = viewOf(words.body(4 * channels * width * height))
  const data = new Uint16Array(4 * width * height).fill(HALF_ONE)
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      for (let part = 0; part < 3; part++) {
        const at = ((height - 1 - y) * width + x) * channels + (part % channels)
        data[4 * (y * width + x) + part] = toHalf(view.getFloat32(4 * at, isLittleEndian))
      }
  return { width, height, data }
}
