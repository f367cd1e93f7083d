import { EXRLoader } from 'three/addons/loaders/EXRLoader.js'
import { viewOf } from '../readers/decodeText'
import type { Bytes } from '../readers/fetchBytes'
import { checkSize, undecodable, type HalfRaster } from './Raster'

/** From the header's attributes, so that a huge image is refused before it is decoded. */
function checkHeader(bytes: Bytes): void {
  const view = viewOf(bytes)
  for (let at = 8; bytes[at] !== 0;) {
    const nameEnd = bytes.indexOf(0, at)
    const name = new TextDecoder().decode(bytes.subarray(at, nameEnd))
    const value = bytes.indexOf(0, nameEnd + 1) + 5
    if (nameEnd < 0 || value < at + 5) throw undecodable()
    const int = (index: number): number => view.getInt32(value + 4 * index, true)
    if (name === 'dataWindow') checkSize(int(2) - int(0) + 1, int(3) - int(1) + 1)
    if (name === 'tiles') checkSize(int(0), int(1))
    at = value + view.getUint32(value - 4, true)
  }
}

export function readExr(bytes: Bytes): HalfRaster {
  checkHeader(bytes)
  const { width, height, data } = new EXRLoader().parse(bytes.slice().buffer) as HalfRaster
  // The loader puts the bottom row first.
  const length = 4 * width
  for (let top = 0, bottom = data.length - length; top < bottom; top += length, bottom -= length) {
    const row = data.slice(top, top + length)
    data.copyWithin(top, bottom, bottom + length).set(row, bottom)
  }
  return { width, height, data }
}
