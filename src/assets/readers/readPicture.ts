import { Problem } from '../../i18n/phrases'
import type { Vec2 } from '../../math/tuples'
import type { DecodedImage } from '../images/decodeImage'
import { decodeOther } from '../images/decodeOther'
import { toPicture } from '../images/toPicture'
import { sourceName } from '../names'
import type { LoadOptions, Picture, Source } from '../types'
import { ascii, viewOf } from './decodeText'
import { fetchBytes, type Bytes } from './fetchBytes'
import { checkLength, checkPixels, missingEnd } from './limits'

function includes(bytes: Bytes, marker: number[], from: number): boolean {
  let at = bytes.length - marker.length
  while (at >= from && !marker.every((byte, offset) => bytes[at + offset] === byte)) at--
  return at >= from
}

function jpegSize(bytes: Bytes, view: DataView): Vec2 {
  let at = 2
  const isFrameHeader = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker)
  while (!isFrameHeader(view.getUint8(at + 1))) at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2)
  const size: Vec2 = [view.getUint16(at + 7), view.getUint16(at + 5)]
  checkPixels(...size)
  if (!includes(bytes, [0xff, 0xd9], at)) throw missingEnd('EOI')
  return size
}

function pngSize(bytes: Bytes, view: DataView): Vec2 {
  const size: Vec2 = [view.getUint32(16), view.getUint32(20)]
  checkPixels(...size)
  if (!includes(bytes, [0x49, 0x45, 0x4e, 0x44], 24)) throw missingEnd('IEND')
  return size
}

function webpSize(bytes: Bytes, view: DataView): Vec2 {
  const bits = (at: number, shift: number, count: number): number =>
    (view.getUint32(at, true) >>> shift) & (2 ** count - 1)
  const kind = ascii(bytes, 12, 16)
  let size: Vec2 = [bits(21, 0, 14) + 1, bits(21, 14, 14) + 1]
  if (kind === 'VP8 ') size = [bits(26, 0, 14), bits(26, 16, 14)]
  if (kind === 'VP8X') size = [bits(24, 0, 24) + 1, bits(26, 8, 24) + 1]
  checkPixels(...size)
  checkLength(view.getUint32(4, true) + 8, bytes.length)
  return size
}

function gifSize(bytes: Bytes, view: DataView): Vec2 {
  const size: Vec2 = [view.getUint16(6, true), view.getUint16(8, true)]
  checkPixels(...size)
  const paletteBytes = (flags: number): number => (flags & 0x80 ? 6 << (flags & 7) : 0)
  // Only the first frame is shown, so only it must be whole.
  for (let at = 13 + paletteBytes(bytes[10]), isFrame = false; !isFrame; at++) {
    isFrame = view.getUint8(at) === 0x2c
    const word = (offset: number): number => view.getUint16(at + offset, true)
    if (isFrame) checkPixels(word(1) + word(5), word(3) + word(7))
    at += isFrame ? 11 + paletteBytes(bytes[at + 9]) : 2
    while (view.getUint8(at) > 0) at += bytes[at] + 1
  }
  return size
}

function bmpSize(bytes: Bytes, view: DataView): Vec2 {
  const isOld = view.getUint32(14, true) === 12
  const side = (axis: number): number =>
    Math.abs(isOld ? view.getUint16(18 + 2 * axis, true) : view.getInt32(18 + 4 * axis, true))
  checkPixels(side(0), side(1))
  const isPacked = !isOld && ![0, 3, 6].includes(view.getUint32(30, true))
  const rowBits = side(0) * view.getUint16(isOld ? 24 : 28, true)
  // The last row may lack its padding.
  const length = isPacked ? view.getUint32(34, true) : 4 * Math.ceil(rowBits / 32) * side(1) - 3
  checkLength(view.getUint32(10, true) + length, bytes.length)
  return [side(0), side(1)]
}

/**
 * The size of an image that browsers decode. It is read from the header, so that a huge image is refused before it is
 * decoded. Browsers show a cut-off one half grey.
 */
function checkedSize(bytes: Bytes): Vec2 | undefined {
  try {
    if (ascii(bytes, 1, 4) === 'PNG') return pngSize(bytes, viewOf(bytes))
    if (bytes[0] === 0xff && bytes[1] === 0xd8) return jpegSize(bytes, viewOf(bytes))
    if (ascii(bytes, 8, 12) === 'WEBP') return webpSize(bytes, viewOf(bytes))
    if (ascii(bytes, 0, 4) === 'GIF8') return gifSize(bytes, viewOf(bytes))
    if (ascii(bytes, 0, 2) === 'BM') return bmpSize(bytes, viewOf(bytes))
  } catch (error) {
    throw error instanceof RangeError ? new Problem('undecodable', {}, { cause: error }) : error
  }
}

export async function decodePicture(name: string, bytes: Bytes, options: LoadOptions): Promise<Picture> {
  const size = checkedSize(bytes)
  const { shown, ...range }: Partial<DecodedImage> = size ? {} : await decodeOther(bytes, options)
  const [width, height] = size ?? [shown!.width, shown!.height]
  // In Node there is nothing to paint on, and models need only the size.
  if (typeof createImageBitmap === 'undefined') return { name, width, height, paint: () => {} }
  const source = shown ? new ImageData(shown.data, width, height) : new Blob([bytes])
  const bitmap = await createImageBitmap(source).catch((error: unknown) => {
    throw new Problem('undecodable', {}, { cause: error })
  })
  return toPicture(name, bitmap, range)
}

export async function readPicture(source: Source, options: LoadOptions): Promise<Picture> {
  return decodePicture(sourceName(source), await fetchBytes(source, options), options)
}
