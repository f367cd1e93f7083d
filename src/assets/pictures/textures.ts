import { CanvasTexture, RepeatWrapping, SRGBColorSpace, type Texture } from 'three'
import type { Vec2 } from '../../math/tuples'
import type { Picture } from '../types'

/** The picture's size in texels once its longer side is `longerSide`. */
export function scaledSize({ width, height }: Picture, longerSide: number): Vec2 {
  const scale = longerSide / Math.max(width, height)
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))]
}

export function paintPicture(picture: Picture, [width, height]: Vec2): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  picture.paint(canvas.getContext('2d', { willReadFrequently: true })!, width, height)
  return canvas
}

/** RGBA bytes with the bottom row first, as GL counts; none where there is no DOM to paint in. */
export function pictureBytes(picture: Picture, size: Vec2): Uint8Array | undefined {
  if (typeof document === 'undefined') return undefined
  const { data } = paintPicture(picture.withAlpha ?? picture, size)
    .getContext('2d')!
    .getImageData(0, 0, ...size)
  const bytes = new Uint8Array(data.length)
  const rowLength = 4 * size[0]
  for (let start = 0; start < data.length; start += rowLength)
    bytes.set(data.subarray(start, start + rowLength), data.length - start - rowLength)
  // A canvas keeps no colour under a clear texel, and black would show wherever alpha is ignored.
  for (let at = 0; at < bytes.length; at += 4) if (!bytes[at + 3]) bytes.fill(238, at, at + 3)
  return bytes
}

/** A repeating, mipmapped sRGB texture: shaders read linear colour from it. */
export function toTexture(picture: Picture, longerSide?: number): Texture {
  const size = scaledSize(picture, longerSide ?? Math.min(2048, Math.max(picture.width, picture.height)))
  const texture = new CanvasTexture(paintPicture(picture, size))
  texture.wrapS = texture.wrapT = RepeatWrapping
  texture.colorSpace = SRGBColorSpace
  return texture
}

const surfaceTextures = new WeakMap<Picture, Texture>()

/** One shared texture per picture; none where there is no DOM, as models only need shapes. */
export function surfaceTexture(picture: Picture | undefined): Texture | undefined {
  if (!picture || typeof document === 'undefined') return undefined
  if (!surfaceTextures.has(picture)) surfaceTextures.set(picture, toTexture(picture))
  return surfaceTextures.get(picture)
}
