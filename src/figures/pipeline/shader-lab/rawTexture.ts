import { NoColorSpace, type Texture } from 'three'
import { toTexture, type Picture } from '#assets'

/** Texels as they are stored, which is what a course's shader expects. */
export const rawTexture = (picture: Picture): Texture =>
  picture.radiance?.() ?? Object.assign(toTexture(picture.withAlpha ?? picture), { colorSpace: NoColorSpace })
