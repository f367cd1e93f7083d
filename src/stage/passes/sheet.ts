import { OrthographicCamera, PlaneGeometry } from 'three'
import { part } from '../../assets/models/parts'
import type { Part } from '../../assets/types'
import type { Vec2 } from '../../math/tuples'

const unitSquare = new PlaneGeometry().translate(0.5, 0.5, 0)

/** A rectangle of the plane z = 0, with texture coordinates from 0 to 1. */
export const sheet = ([left, right]: Vec2, [bottom, top]: Vec2): Part =>
  part(unitSquare, undefined, { at: [left, bottom, 0], scale: [right - left, top - bottom, 1] })

/** Looks down −z at the whole of a region, whatever the viewport's shape. It sees from z = 10 to z = −10. */
export const flatCamera =
  ([left, right]: Vec2, [bottom, top]: Vec2) =>
  (aspect: number): OrthographicCamera => {
    const half = Math.max((right - left) / aspect, top - bottom) / 2
    const x = (left + right) / 2
    const y = (bottom + top) / 2
    return new OrthographicCamera(x - half * aspect, x + half * aspect, y + half, y - half, -10, 10)
  }

/** Makes a viewport's points texture coordinates. */
export const textureCamera = flatCamera([0, 1], [0, 1])
