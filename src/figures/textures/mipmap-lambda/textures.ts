import { useEffect, useMemo } from 'react'
import {
  DataTexture,
  LinearFilter,
  LinearMipmapLinearFilter,
  LinearMipmapNearestFilter,
  NearestFilter,
  NearestMipmapLinearFilter,
  NearestMipmapNearestFilter,
  RepeatWrapping,
  type Texture,
} from 'three'
import { fromHex, type Vec2 } from '#math'
import { topLevelOf } from './levelOfDetail'
import type { Params } from './params'

/** One per level. Neighbours differ in lightness as well as hue. */
// prettier-ignore
export const LEVEL_COLORS = [
  '#5b8fe0', '#7fd6d0', '#55a868', '#f0dc62', '#ee9440', '#d4506a', '#b98be0',
  '#5e4fa2', '#a9c8f0', '#2c7f7a', '#c4e08a', '#a8742a', '#f2b8c6',
]

const FILTERS = {
  NEAREST: NearestFilter,
  LINEAR: LinearFilter,
  NEAREST_MIPMAP_NEAREST: NearestMipmapNearestFilter,
  LINEAR_MIPMAP_NEAREST: LinearMipmapNearestFilter,
  NEAREST_MIPMAP_LINEAR: NearestMipmapLinearFilter,
  LINEAR_MIPMAP_LINEAR: LinearMipmapLinearFilter,
}

export const levelSize = (size: Vec2, level: number): Vec2 => size.map((side) => Math.max(1, side >> level)) as Vec2

/** A texture whose every level is one colour, so that the picture tells which level the GPU read. */
export function levelTexture(size: Vec2): Texture {
  const mipmaps = LEVEL_COLORS.slice(0, topLevelOf(size) + 1).map((color, level) => {
    const [width, height] = levelSize(size, level)
    const texel = new Uint8Array([...fromHex(color).map((channel) => Math.round(channel * 255)), 255])
    const texels = new Uint32Array(width * height).fill(new Uint32Array(texel.buffer)[0])
    return { data: new Uint8Array(texels.buffer), width, height }
  })
  return Object.assign(new DataTexture(mipmaps[0].data, ...size), {
    mipmaps,
    wrapS: RepeatWrapping,
    wrapT: RepeatWrapping,
  })
}

/** Magnification follows the filter's first word, so that nothing changes where λ passes 0. */
export function useFiltered(texture: Texture, minFilter: Params['minFilter'], anisotropy = 1): Texture {
  const magFilter = minFilter.startsWith('NEAREST') ? NearestFilter : LinearFilter
  const filtered = useMemo(
    () => Object.assign(texture.clone(), { minFilter: FILTERS[minFilter], magFilter, anisotropy }),
    [texture, minFilter, magFilter, anisotropy],
  )
  useEffect(() => () => filtered.dispose(), [filtered])
  return filtered
}
