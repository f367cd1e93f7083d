import type { Texture } from 'three'
import { quote } from '../../i18n/format'
import { message, Problem } from '../../i18n/phrases'
import { TEXTURE_NAMES } from '../names'
import type { Picture } from '../types'
import { builtInPicture } from './builtInPictures'

/** A built-in picture by its name, or the image of a loaded three.js texture. */
export function pictureOf(source: string | Texture | Picture): Picture {
  if (typeof source === 'object' && 'paint' in source) return source
  const builtIn = typeof source === 'string' && builtInPicture(source)
  if (builtIn) return builtIn
  const image = (source as Texture<HTMLCanvasElement | null>).image
  if (!image?.width || 'data' in image) {
    const allowed = message('oneOf', { options: [...TEXTURE_NAMES, 'useTexture(url)'].join(', ') })
    throw new Problem('badValue', {
      name: 'texture',
      value: typeof source === 'string' ? quote(source) : 'Texture',
      allowed,
    })
  }
  const { name, flipY } = source as Texture
  const paint: Picture['paint'] = (context, width, height) => {
    context.save()
    // As glTF's textures are: pictures have their top row at t = 1.
    if (!flipY) context.transform(1, 0, 0, -1, 0, height)
    context.drawImage(image, 0, 0, width, height)
    context.restore()
  }
  return { name, width: image.width, height: image.height, paint }
}
