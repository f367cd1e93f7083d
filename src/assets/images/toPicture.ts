import { DataTexture, HalfFloatType, LinearFilter, LinearMipmapLinearFilter, RepeatWrapping, type Texture } from 'three'
import { paintPicture, scaledSize } from '../pictures/textures'
import type { Picture } from '../types'
import { crossToPanorama, mayBeCross } from './cubeCross'
import type { DecodedImage } from './decodeImage'
import type { HalfRaster } from './Raster'

/** What shows through a transparent image, whose hidden colour is often black. */
const GROUND = '#eeeeee'

function halfTexture(levels: HalfRaster[]): Texture {
  const [{ data, width, height }] = levels
  return Object.assign(new DataTexture(data, width, height), {
    ...{ type: HalfFloatType, mipmaps: levels, needsUpdate: true },
    ...{ minFilter: LinearMipmapLinearFilter, magFilter: LinearFilter, wrapS: RepeatWrapping, wrapT: RepeatWrapping },
  })
}

function panoramaOf(cross: Picture): Picture | undefined {
  if (!mayBeCross(cross.width, cross.height)) return undefined
  const size = scaledSize(cross, Math.min(2048, Math.max(cross.width, cross.height)))
  const canvas = paintPicture(cross, size)
  const context = canvas.getContext('2d')!
  const data = new Float32Array(context.getImageData(0, 0, ...size).data)
  for (let at = 0; at < data.length; at++) data[at] /= 255
  const panorama = crossToPanorama({ width: size[0], height: size[1], data })
  if (!panorama) return undefined
  const image = new ImageData(panorama.width, panorama.height)
  for (let at = 0; at < panorama.data.length; at++) image.data[at] = 255 * panorama.data[at]
  Object.assign(canvas, { width: image.width, height: image.height })
  context.putImageData(image, 0, 0)
  return toPicture(cross.name, canvas)
}

export function toPicture(
  name: string,
  image: ImageBitmap | HTMLCanvasElement,
  range?: Omit<DecodedImage, 'shown'>,
): Picture {
  const { levels, panoramaLevels } = range ?? {}
  const withAlpha: Picture = {
    name,
    // Not the header's size: a photograph may ask to be turned.
    width: image.width,
    height: image.height,
    paint(context, width, height) {
      context.imageSmoothingQuality = 'high'
      context.drawImage(image, 0, 0, width, height)
    },
  }
  const picture: Picture = {
    ...withAlpha,
    withAlpha,
    paint(context, width, height) {
      context.fillStyle = GROUND
      context.fillRect(0, 0, width, height)
      withAlpha.paint(context, width, height)
    },
    radiance: levels && (() => halfTexture(levels)),
    asPanorama: () =>
      levels ? panoramaLevels && { ...picture, radiance: () => halfTexture(panoramaLevels) } : panoramaOf(picture),
  }
  return picture
}
