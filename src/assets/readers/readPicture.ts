import { Problem } from '../../i18n/phrases'
import type { Vec2 } from '../../math/tuples'
import { sourceName } from '../names'
import type { LoadOptions, Picture, Source } from '../types'
import { ascii, refuseImpostors, viewOf } from './decodeText'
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

/** Read from the header, so that a huge image is refused before it is decoded. Browsers show a cut-off one half grey. */
function checkedSize(bytes: Bytes): Vec2 {
  try {
    if (ascii(bytes, 1, 4) === 'PNG') return pngSize(bytes, viewOf(bytes))
    if (bytes[0] === 0xff && bytes[1] === 0xd8) return jpegSize(bytes, viewOf(bytes))
    if (ascii(bytes, 8, 12) === 'WEBP') return webpSize(bytes, viewOf(bytes))
  } catch (error) {
    throw error instanceof RangeError ? new Problem('undecodable', {}, { cause: error }) : error
  }
  refuseImpostors(bytes, new Problem('anImage'))
  throw new Problem('notAnImage')
}

export async function decodePicture(name: string, bytes: Bytes): Promise<Picture> {
  const [width, height] = checkedSize(bytes)
  // In Node there is nothing to paint on, and models need only the size.
  if (typeof createImageBitmap === 'undefined') return { name, width, height, paint: () => {} }
  const bitmap = await createImageBitmap(new Blob([bytes])).catch((error: unknown) => {
    throw new Problem('undecodable', {}, { cause: error })
  })
  const paint: Picture['paint'] = (context, toWidth, toHeight) => {
    context.imageSmoothingQuality = 'high'
    context.drawImage(bitmap, 0, 0, toWidth, toHeight)
  }
  // Not the header's size: a photograph may ask to be turned.
  return { name, width: bitmap.width, height: bitmap.height, paint }
}

export async function readPicture(source: Source, options: LoadOptions): Promise<Picture> {
  return decodePicture(sourceName(source), await fetchBytes(source, options))
}
