import type { Vec2 } from '../../math/tuples'
import type { ImageSource, Material, Wrap } from './RawMesh'

/** One square of an atlas: an image, tiled over the texture coordinates from `min` to `max`. It is white with none. */
export interface Cell {
  image?: ImageSource
  min: Vec2
  max: Vec2
}

/** Cells fill the rows of a square grid, from the bottom left. */
export const atlasColumns = (cells: Cell[]): number => Math.ceil(Math.sqrt(cells.length))

/** The share of a cell that is a border, so that filtering does not bring in its neighbours. */
const MARGIN = 1 / 32
const PERIODS: Record<Wrap, number> = { repeat: 1, mirror: 2, clamp: 0 }

const wrapOf = (image: ImageSource): Wrap[] => image.wrap ?? ['repeat', 'repeat']

/**
 * A figure draws a model with one texture. Where its materials need more, they share an atlas: this returns its cells,
 * and moves `uvs`, a pair per corner, into them. Where one image will do as it is, `isAtlas` is false.
 */
export function layOutAtlas(
  materials: (Material | undefined)[],
  uvs: Float32Array,
): { cells: Cell[]; isAtlas: boolean } {
  const cells: Cell[] = []
  const byKey = new Map<string, number>()
  const byMaterial = new Map<Material | undefined, number>()
  for (const look of new Set(materials)) {
    const image = look?.image
    const key = image ? `${wrapOf(image).join()} ${image.uri}` : ''
    if (!byKey.has(key)) byKey.set(key, cells.push({ image, min: [0, 0], max: [1, 1] }) - 1)
    byMaterial.set(look, byKey.get(key)!)
  }
  const [{ image: only }] = cells
  const isInside = (): boolean => uvs.every((value) => value > -1e-3 && value < 1 + 1e-3)
  if (cells.length === 1 && (!only || wrapOf(only).every((wrap) => wrap === 'repeat') || isInside()))
    return { cells, isAtlas: false }

  // Each triangle moves by whole tiles to the origin, so that a cell needs as few of them as can be.
  materials.forEach((look, triangle) => {
    const { image, min, max } = cells[byMaterial.get(look)!]
    for (let axis = 0, first = 6 * triangle; axis < 2; axis++, first++) {
      const period = image ? PERIODS[wrapOf(image)[axis]] : 0
      const least = Math.min(uvs[first], uvs[first + 2], uvs[first + 4])
      const most = Math.max(uvs[first], uvs[first + 2], uvs[first + 4])
      const shift = period && (least < -1e-3 || most > 1 + 1e-3) ? period * Math.floor(least / period + 1e-3) : 0
      for (let at = first; at < first + 6; at += 2) {
        uvs[at] = image ? uvs[at] - shift : 0.5
        min[axis] = Math.min(min[axis], uvs[at])
        max[axis] = Math.max(max[axis], uvs[at])
      }
    }
  })
  for (const { min, max } of cells)
    for (const axis of [0, 1]) {
      const margin = MARGIN * (max[axis] - min[axis])
      min[axis] -= margin
      max[axis] += margin
    }
  const columns = atlasColumns(cells)
  materials.forEach((look, triangle) => {
    const index = byMaterial.get(look)!
    const { min, max } = cells[index]
    for (let at = 6 * triangle; at < 6 * triangle + 6; at++) {
      const axis = at % 2
      const place = axis ? Math.floor(index / columns) : index % columns
      uvs[at] = (place + (uvs[at] - min[axis]) / (max[axis] - min[axis])) / columns
    }
  })
  return { cells, isAtlas: true }
}
