import {
  DataTexture,
  DataUtils,
  HalfFloatType,
  LinearFilter,
  RedFormat,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
} from 'three'
import { smoothstep } from '#math'
import { centreOf, normalFrom, SIZE, slopesAt, type Field } from './fields'

const SETTINGS = {
  minFilter: LinearFilter,
  magFilter: LinearFilter,
  wrapS: RepeatWrapping,
  wrapT: RepeatWrapping,
  needsUpdate: true,
}

export const mapOf = (bytes: Uint8Array, width: number, height: number): Texture =>
  Object.assign(new DataTexture(bytes, width, height), SETTINGS)

function bake(channelsAt: (texel: number) => number[]): Texture {
  const bytes = new Uint8Array(4 * SIZE ** 2)
  for (let texel = 0; texel < SIZE ** 2; texel++)
    channelsAt(texel).forEach((value, channel) => (bytes[4 * texel + channel] = 255 * value + 0.5))
  return mapOf(bytes, SIZE, SIZE)
}

/** The differences that bump mapping takes in every fragment, taken once and stored from 0 to 1. */
export function bakeNormals(field: Field, depth: number): Texture {
  return bake((texel) =>
    normalFrom(slopesAt(field, depth, texel % SIZE, Math.floor(texel / SIZE))).map((value) => value / 2 + 0.5),
  )
}

/** Gloss in red, opacity in green, and the light from a window of four panes in blue. */
function bakeMaterial({ heights }: Field): Texture {
  const pane = (offset: number): number =>
    smoothstep(0.01, 0.05, Math.abs(offset)) * (1 - smoothstep(0.3, 0.37, Math.abs(offset)))
  return bake((texel) => {
    const [s, t] = centreOf(texel)
    const puddles =
      Math.sin(2 * Math.PI * (2 * s + 0.3 * Math.sin(4 * Math.PI * t))) + Math.sin(2 * Math.PI * (2 * t + s))
    return [
      smoothstep(-0.1, 0.1, puddles),
      smoothstep(0.05, 0.15, heights[texel]),
      0.25 + 0.75 * pane(s - 0.5 + 0.25 * (t - 0.5)) * pane(t - 0.5),
    ]
  })
}

export function fieldMaps(field: Field): Record<'heightMap' | 'colorMap' | 'materialMap', Texture> {
  // Eight bits would show as terraces, and full floats cannot be filtered everywhere.
  const halves = Uint16Array.from(field.heights, (height) => DataUtils.toHalfFloat(height))
  return {
    heightMap: Object.assign(new DataTexture(halves, SIZE, SIZE, RedFormat, HalfFloatType), SETTINGS),
    colorMap: Object.assign(mapOf(field.colors, SIZE, SIZE), { colorSpace: SRGBColorSpace }),
    materialMap: bakeMaterial(field),
  }
}
