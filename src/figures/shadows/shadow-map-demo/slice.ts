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

/** The cuts that join up into closed outlines, which are those of solids. */
export function closedOutlines(cuts: Cut[]): Vector3[][] {
  const keyOf = ({ x, y, z }: Vector3): string => [x, y, z].map((value) => Math.round(value * 1e5)).join()
  const meeting = new Map<string, Cut[]>()
  for (const cut of cuts) for (const key of cut.ends.map(keyOf)) meeting.set(key, [...(meeting.get(key) ?? []), cut])

  const left = new Set(cuts)
  const outlines: Vector3[][] = []
  for (const first of left) {
    const points = [first.ends[0]]
    let cut: Cut | undefined = first
    while (cut) {
      left.delete(cut)
      const end: Vector3 = cut.ends[keyOf(cut.ends[0]) === keyOf(points.at(-1)!) ? 1 : 0]
      points.push(end)
      cut = meeting.get(keyOf(end))!.find((next) => left.has(next))
    }
    if (keyOf(points[0]) === keyOf(points.at(-1)!)) outlines.push(points)
  }
  return outlines
}
