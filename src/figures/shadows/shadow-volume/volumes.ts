import { Vector3 } from 'three'
import type { Part } from '#assets'
import { edgeMesh, nextCorner } from './edges'

/** A volume starts this far behind its caster, along the light's rays, so that lit faces stay outside it. */
const SETBACK = 0.004

/** Triangles that face outwards, as x, y, z, w per corner. A corner with w = 0 is at infinity. */
export interface Volumes {
  sides: Float32Array
  caps: Float32Array
  /** Pairs of points. */
  silhouette: Vector3[]
  closed: boolean
}

/** A list of homogeneous corners that grows in place, as this runs at every move of the light. */
class Corners {
  private numbers = new Float32Array(4096)
  private length = 0

  add(point: Vector3, w: number): void {
    if (this.length === this.numbers.length) {
      const larger = new Float32Array(2 * this.length)
      larger.set(this.numbers)
      this.numbers = larger
    }
    point.toArray(this.numbers, this.length)
    this.numbers[this.length + 3] = w
    this.length += 4
  }

  get all(): Float32Array {
    return this.numbers.subarray(0, this.length)
  }
}

/**
 * The triangles that face the light cast the volume, and the border of that set is the silhouette. An open mesh can
 * show the light its inside too, so there the other triangles cast as well, turned over.
 */
export function extrude(parts: Part[], light: Vector3): Volumes {
  const sides = new Corners()
  const caps = new Corners()
  const silhouette: Vector3[] = []
  const across = new Vector3()
  for (const { geometry, matrix } of parts) {
    const { positions, corners, edgeOf, ends, isClosed } = edgeMesh(geometry)
    const rays = Array.from({ length: positions.length / 3 }, (_, vertex) =>
      new Vector3()
        .fromArray(positions, 3 * vertex)
        .applyMatrix4(matrix)
        .sub(light),
    )
    const starts = rays.map((ray) => ray.clone().setLength(SETBACK).add(ray).add(light))
    const near = (into: Corners, vertex: number): void => into.add(starts[vertex], 1)
    const far = (into: Corners, vertex: number): void => into.add(rays[vertex], 0)
    const outwards = Math.sign(matrix.determinant())

    // Two casting triangles run along their shared edge in opposite directions, and cancel.
    const uses = new Int32Array(ends.length / 2)
    for (let first = 0; first < corners.length; first += 3) {
      const a = corners[first]
      const b = corners[first + 1]
      const c = corners[first + 2]
      const facing = across.crossVectors(rays[a], rays[b]).dot(rays[c]) < 0 ? 1 : -1
      if (isClosed && facing !== outwards) continue
      for (let corner = first; corner < first + 3; corner++)
        uses[edgeOf[corner]] += facing * Math.sign(corners[nextCorner(corner)] - corners[corner])
      const [second, third] = facing > 0 ? [b, c] : [c, b]
      for (const vertex of [a, second, third]) near(caps, vertex)
      for (const vertex of [a, third, second]) far(caps, vertex)
    }
    uses.forEach((count, edge) => {
      if (count === 0) return
      const [from, to] = count > 0 ? [ends[2 * edge], ends[2 * edge + 1]] : [ends[2 * edge + 1], ends[2 * edge]]
      silhouette.push(starts[from], starts[to])
      for (let copy = 0; copy < Math.abs(count); copy++) {
        near(sides, to)
        near(sides, from)
        far(sides, from)
        near(sides, to)
        far(sides, from)
        far(sides, to)
      }
    })
  }
  const closed = parts.every(({ geometry }) => edgeMesh(geometry).isClosed)
  return { sides: sides.all, caps: caps.all, silhouette, closed }
}
