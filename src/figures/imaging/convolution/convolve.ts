import { clamp, dot, type Rows, type Vec2 } from '#math'
import type { Filter } from './kernels'
import type { Params } from './params'

/** Greys, top row first. */
export interface Image {
  width: number
  height: number
  values: Float32Array
}

type Border = Params['border']

/** Which pixel stands in for one beyond the edge: −1 for none. The twin of `inside` in convolve.frag.glsl. */
function inside(index: number, count: number, border: Border): number {
  const wrapped = (period: number): number => ((index % period) + period) % period
  if (border === 'wrap') return wrapped(count)
  if (border === 'mirror') return Math.min(wrapped(2 * count), 2 * count - 1 - wrapped(2 * count))
  if (border === 'clamp') return clamp(index, 0, count - 1)
  return index >= 0 && index < count ? index : -1
}

/** The values under the kernel, when its centre is on this pixel. */
export function neighborsAt(
  { width, height, values }: Image,
  [x, y]: Vec2,
  { kernels: [{ rows }] }: Filter,
  border: Border,
): Rows {
  return rows.map((weights, down) =>
    weights.map((_, across) => {
      const column = inside(x + across - (weights.length >> 1), width, border)
      const row = inside(y + down - (rows.length >> 1), height, border)
      return column < 0 || row < 0 ? 0 : values[row * width + column]
    }),
  )
}

/** Each kernel's sum of products. */
export const sumsOf = (neighbors: Rows, { kernels }: Filter): number[] =>
  kernels.map(({ rows, divisor }) => dot(neighbors.flat(), rows.flat()) / divisor + 0)

export function resultOf(neighbors: Rows, filter: Filter): number {
  if (filter.kind === 'sum') return sumsOf(neighbors, filter)[0]
  if (filter.kind === 'magnitude') return Math.hypot(...sumsOf(neighbors, filter))
  const sorted = neighbors.flat().sort((a, b) => a - b)
  return sorted[sorted.length >> 1]
}

export function filtered(image: Image, filter: Filter, border: Border): Image {
  const { width } = image
  const values = image.values.map((_, at) =>
    resultOf(neighborsAt(image, [at % width, Math.floor(at / width)], filter, border), filter),
  )
  return { ...image, values }
}
