import { viewOf } from '../readers/decodeText'
import { checkLength } from '../readers/limits'
import { checkSize, undecodable, type ByteRaster } from './Raster'

const HEADER_BYTES = 18
const KINDS = { palette: 1, color: 2, grey: 3 }
const RUN_LENGTH = 8

/** TGA has no signature, so its header must be plausible. */
export const isTga = (bytes: Uint8Array): boolean =>
  bytes.length >= HEADER_BYTES &&
  bytes[1] <= 1 &&
  Object.values(KINDS).includes(bytes[2] & ~RUN_LENGTH) &&
  [8, 15, 16, 24, 32].includes(bytes[16])

function unpackRuns(bytes: Uint8Array, count: number, size: number): Uint8Array {
  // No packet gives more than 128 pixels.
  checkLength(Math.ceil(count / 128) * (size + 1), bytes.length)
  const plain = new Uint8Array(count * size)
  for (let from = 0, to = 0; to < plain.length;) {
    const isRun = bytes[from] >= 128
    const length = ((bytes[from++] & 127) + 1) * size
    checkLength(from + (isRun ? size : length), bytes.length)
    for (let at = 0; at < length; at++) plain[to++] = bytes[from + (isRun ? at % size : at)]
    from += isRun ? size : length
  }
  return plain
}

/** Truevision TGA. three's TGALoader misreads palettes of 16 or 32 bits, and fills a cut-off file with black. */
export function readTga(bytes: Uint8Array): ByteRaster {
  const word = (at: number): number => viewOf(bytes).getUint16(at, true)
  const [firstEntry, entries, width, height] = [3, 5, 12, 14].map(word)
  checkSize(width, height)
  const kind = bytes[2] & ~RUN_LENGTH
  const flags = bytes[17]
  const size = Math.ceil(bytes[16] / 8)
  const entrySize = bytes[1] ? Math.ceil(bytes[7] / 8) : 0
  if (kind === KINDS.palette && entrySize < 2) throw undecodable()
  const palette = bytes.subarray(HEADER_BYTES + bytes[0])
  const body = palette.subarray(entries * entrySize)
  const pixels = bytes[2] & RUN_LENGTH ? unpackRuns(body, width * height, size) : body
  checkLength(width * height * size, pixels.length)

  const data = new Uint8ClampedArray(4 * width * height)
  let hasAlpha = false
  const put = (to: number, red: number, green: number, blue: number, alpha: number): void => {
    data[to] = red
    data[to + 1] = green
    data[to + 2] = blue
    data[to + 3] = alpha
    hasAlpha ||= alpha > 0
  }
  const putColor = (to: number, from: Uint8Array, at: number, length: number): void => {
    if (length > 2) return put(to, from[at + 2], from[at + 1], from[at], length > 3 ? from[at + 3] : 255)
    const bits = from[at] | (from[at + 1] << 8)
    const five = (shift: number): number => ((bits >> shift) & 31) * (255 / 31)
    put(to, five(10), five(5), five(0), flags & 15 && bits < 0x8000 ? 0 : 255)
  }
  for (let y = 0, at = 0; y < height; y++)
    for (let x = 0; x < width; x++, at += size) {
      const to = 4 * ((flags & 32 ? y : height - 1 - y) * width + (flags & 16 ? width - 1 - x : x))
      const first = pixels[at]
      if (kind === KINDS.palette)
        putColor(to, palette, (first + (size > 1 ? 256 * pixels[at + 1] : 0) - firstEntry) * entrySize, entrySize)
      else if (kind === KINDS.grey || size === 1) put(to, first, first, first, size > 1 ? pixels[at + 1] : 255)
      else putColor(to, pixels, at, size)
    }
  // Many programs leave an unused alpha at zero.
  if (!hasAlpha) for (let at = 3; at < data.length; at += 4) data[at] = 255
  return { width, height, data }
}
