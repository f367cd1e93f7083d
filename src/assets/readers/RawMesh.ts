import { toLinear } from '../../math/color'
import type { Vec3 } from '../../math/tuples'
import type { Picture } from '../types'

/** Values, and for each triangle corner the index of its own; −1 where it has none. */
export interface Channel {
  values: ArrayLike<number>
  indices: ArrayLike<number>
}

/** Triangles as a file gives them. */
export interface RawMesh {
  positions: Channel
  normals?: Channel
  uvs?: Channel
  /** Linear RGB for each position. */
  colors?: ArrayLike<number>
  picture?: Picture
}

/** Vertex colours are sRGB, from 0 to 1 or from 0 to 255. */
export function linearColors(colors: number[]): Float32Array {
  const scale = colors.some((value) => value > 1) ? 1 / 255 : 1
  const linear = new Float32Array(colors.length)
  for (let at = 0; at < colors.length; at += 3) {
    linear.set(toLinear(colors.slice(at, at + 3).map((value) => value * scale) as Vec3), at)
  }
  return linear
}
