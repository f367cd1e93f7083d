import type { Problem } from '../../i18n/phrases'
import { toLinear } from '../../math/color'
import type { Vec3 } from '../../math/tuples'
import type { DracoInput, DracoMesh } from '../draco/decodeDraco'
import type { LoadOptions } from '../types'
import type { Bytes } from './fetchBytes'

/** Values, and for each triangle corner the index of its own; −1 where it has none. */
export interface Channel {
  values: ArrayLike<number>
  indices: ArrayLike<number>
}

export type Wrap = 'repeat' | 'clamp' | 'mirror'

/** An image that a mesh names, or holds. It is fetched and decoded on the page. */
export interface ImageSource {
  uri: string
  bytes?: Bytes
  wrap?: [Wrap, Wrap]
}

export interface Material {
  /** Linear RGB. */
  color: Vec3
  image?: ImageSource
}

/** Triangles as a file gives them. */
export interface RawMesh {
  positions: Channel
  /** The corner count n of each face in the file, which is now n − 2 triangles. */
  faceSizes?: number[]
  normals?: Channel
  uvs?: Channel
  /** Linear RGB. */
  colors?: Channel
  /** One for each triangle. */
  materials?: (Material | undefined)[]
  /** What was left out of the shape. */
  notes?: Problem[]
  /** What was left out of its look. */
  lookNotes?: Problem[]
}

export interface ReadContext extends LoadOptions {
  sideFile(uri: string): Promise<Bytes>
  decodeDraco(input: DracoInput): Promise<DracoMesh[]>
}

/** Vertex colours are sRGB, from 0 to 1 or from 0 to 255, unless the file says what `full` is. */
export function linearColors(colors: number[], full = colors.some((value) => value > 1.001) ? 255 : 1): Float32Array {
  const linear = new Float32Array(colors.length)
  for (let at = 0; at < colors.length; at += 3)
    linear.set(toLinear([colors[at] / full, colors[at + 1] / full, colors[at + 2] / full]), at)
  return linear
}

/** Some exporters write black where an image takes the colour's place. */
export const material = (color: Vec3 = [1, 1, 1], image?: ImageSource): Material => ({
  color: image && color.every((value) => value === 0) ? [1, 1, 1] : color,
  image,
})
