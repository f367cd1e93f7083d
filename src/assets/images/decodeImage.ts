import { toSrgb } from '../../math/color'
import type { Bytes } from '../readers/fetchBytes'
import { crossToPanorama } from './cubeCross'
import { fromHalf, toHalf, type ByteRaster, type HalfRaster, type Raster } from './Raster'
import { readHdr } from './readHdr'
import { readNetpbm, readPfm } from './readNetpbm'
import { readTga } from './readTga'

export interface ImageInput {
  bytes: Bytes
  format: 'tga' | 'netpbm' | 'pfm' | 'hdr' | 'exr'
}

export interface DecodedImage {
  /** In sRGB, clipped at white. */
  shown: ByteRaster
  /** Mipmaps of a high-range image and of its panorama, with the bottom row first, as GL counts. */
  levels?: HalfRaster[]
  panoramaLevels?: HalfRaster[]
}

const LARGEST_LEVEL = 2048

/** Averages, so that a small bright light keeps its energy. */
function shrink(
  { width: fromWidth, height: fromHeight }: Raster<unknown>,
  valueAt: (at: number) => number,
  scale: number,
): Raster<Float32Array> {
  const [width, height] = [fromWidth, fromHeight].map((side) => Math.max(1, Math.floor(side / scale)))
  const data = new Float32Array(4 * width * height)
  const counts = new Uint32Array(width * height)
  for (let y = 0, at = 0; y < fromHeight; y++)
    for (let x = 0; x < fromWidth; x++) {
      const to = Math.floor((y * height) / fromHeight) * width + Math.floor((x * width) / fromWidth)
      counts[to]++
      for (let part = 0; part < 4; part++) data[4 * to + part] += valueAt(at++)
    }
  for (let at = 0; at < data.length; at++) data[at] /= counts[at >> 2]
  return { width, height, data }
}

function mipmaps(level: Raster<Float32Array>): HalfRaster[] {
  const { width, height, data } = level
  const halves = new Uint16Array(data.length)
  for (let y = 0, length = 4 * width; y < height; y++)
    for (let at = 0; at < length; at++) halves[(height - 1 - y) * length + at] = toHalf(data[y * length + at])
  const smaller = width * height > 1 ? mipmaps(shrink(level, (at) => data[at], 2)) : []
  return [{ width, height, data: halves }, ...smaller]
}

/** For each half float from 0 to infinity: its value, and its sRGB byte. */
const linear = new Float32Array(0x7c01).map((_, bits) => fromHalf(bits))
const encoded = Uint8ClampedArray.from(linear, (value) => 255 * toSrgb([value, 0, 0])[0])

function withRange(image: HalfRaster): DecodedImage {
  const { width, height, data } = image
  const shown = new Uint8ClampedArray(data.length)
  for (let at = 0; at < data.length; at++)
    shown[at] = at % 4 === 3 ? 255 * fromHalf(data[at]) : (encoded[data[at]] ?? 0)
  const first = shrink(image, (at) => linear[data[at]] ?? 0, Math.ceil(Math.max(width, height) / LARGEST_LEVEL))
  const panorama = crossToPanorama(first)
  return {
    shown: { width, height, data: shown },
    levels: mipmaps(first),
    panoramaLevels: panorama && mipmaps(panorama),
  }
}

/** The formats that browsers do not decode. */
export async function decodeImage({ bytes, format }: ImageInput): Promise<DecodedImage> {
  if (format === 'tga') return { shown: readTga(bytes) }
  if (format === 'netpbm') return { shown: readNetpbm(bytes) }
  if (format === 'exr') return withRange((await import('./readExr')).readExr(bytes))
  return withRange(format === 'hdr' ? readHdr(bytes) : readPfm(bytes))
}
