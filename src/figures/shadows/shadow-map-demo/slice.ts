import { Vector3, type Plane } from 'three'
import type { Part } from '#assets'

/** Where a plane cuts one triangle. */
export interface Cut {
  ends: Vector3[]
  corners: Vector3[]
}

export function slice(parts: Part[], plane: Plane): Cut[] {
  return parts.flatMap(({ geometry: { index, attributes }, matrix }) => {
    const { position } = attributes
    const point = new Vector3()
    const distances = Float64Array.from({ length: position.count }, (_, vertex) =>
      plane.distanceToPoint(point.fromBufferAttribute(position, vertex).applyMatrix4(matrix)),
    )
    const vertexAt = (corner: number): number => (index ? index.getX(corner) : corner)
    const isBelow = (corner: number): boolean => distances[vertexAt(corner)] < 0
    const cuts: Cut[] = []
    for (let first = 0; first + 2 < (index ?? position).count; first += 3) {
      if (isBelow(first) === isBelow(first + 1) && isBelow(first) === isBelow(first + 2)) continue
      const vertices = [first, first + 1, first + 2].map(vertexAt)
      const corners = vertices.map((vertex) => new Vector3().fromBufferAttribute(position, vertex).applyMatrix4(matrix))
      const ends = corners.flatMap((corner, at) => {
        const next = (at + 1) % 3
        const from = distances[vertices[at]]
        const to = distances[vertices[next]]
        return from < 0 === to < 0 ? [] : [corner.clone().lerp(corners[next], from / (from - to))]
      })
      cuts.push({ ends, corners })
    }
    return cuts
  })
}
