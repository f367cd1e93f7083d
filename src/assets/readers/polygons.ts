import { Problem } from '../../i18n/phrases'
import { Skipped } from './faults'
import { checkTriangles } from './limits'
import { triangulate } from './triangulate'

/** Collects the triangles of polygons that count their vertices from 0, and skips those that cannot be drawn. */
export class Polygons {
  readonly indices: number[] = []
  readonly sizes: number[] = []
  readonly skipped = new Skipped()

  constructor(private readonly positions: ArrayLike<number>) {}

  /** Returns the new triangles' corners, as places in `polygon`. Points and edges give none. */
  add(polygon: number[], line?: number): number[] {
    const count = Math.floor(this.positions.length / 3)
    const index = polygon.find((one) => !Number.isInteger(one) || one < 0 || one >= count)
    if (index !== undefined) this.skipped.add(() => new Problem('badIndex', { index, count }), line)
    if (index !== undefined || polygon.length < 3) return []
    checkTriangles(this.indices.length / 3 + polygon.length - 2)
    const corners = triangulate(polygon, this.positions)
    for (const corner of corners) this.indices.push(polygon[corner])
    this.sizes.push(polygon.length)
    return corners
  }

  notes(): Problem[] {
    return this.skipped.notes(this.indices.length > 0)
  }
}

/** The triangles of a strip, all wound like its first, as places in it. Those that only join two strips are left out. */
export function* stripTriangles(strip: number[]): Generator<number[]> {
  for (let at = 0; at + 2 < strip.length; at++)
    if (new Set(strip.slice(at, at + 3)).size === 3) yield at % 2 ? [at + 1, at, at + 2] : [at, at + 1, at + 2]
}
