import { Matrix4, Vector3, type BufferGeometry } from 'three'
import type { Model } from '../types'

/** Wraps an indexed geometry that has normals and texture coordinates. */
export function toModel(name: string, geometry: BufferGeometry, topology?: Model['topology']): Model {
  if (!geometry.boundingBox) geometry.computeBoundingBox()
  const box = geometry.boundingBox!
  const scale = 2 / (Math.max(...box.getSize(new Vector3()).toArray()) || 1)
  const toOrigin = new Matrix4().makeTranslation(box.getCenter(new Vector3()).negate())
  return {
    name,
    geometry,
    fit: new Matrix4().makeScale(scale, scale, scale).multiply(toOrigin),
    topology: topology ?? {
      positions: geometry.attributes.position.array as Float32Array,
      indices: Uint32Array.from(geometry.index!.array),
    },
  }
}
