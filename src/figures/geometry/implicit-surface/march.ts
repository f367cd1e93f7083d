import { cross, dot3, tripleAt, type Vec2, type Vec3 } from '#math'
import { caseOf, CUBE_CASES, segmentsOf, type Edge } from './cases'
import type { Field } from './field'

/** Corner (i, j, k) is at origin + (i, j, k) · size. With no cells along z, it is a grid of squares. */
export interface Grid {
  origin: Vec3
  size: Vec3
  counts: Vec3
}

export interface Cell {
  place: Vec3
  /** The field at its four or eight corners. */
  values: number[]
  caseIndex: number
}

/** The least grid centred on these ranges whose outer corners are all beyond them. */
export function gridAround(ranges: Vec2[], size: Vec3): Grid {
  const counts = ranges.map(([low, high], axis) => Math.floor((high - low) / size[axis] + 1.001)) as Vec3
  const origin = ranges.map(([low, high], axis) => (low + high - counts[axis] * size[axis]) / 2) as Vec3
  return { origin, size, counts }
}

export const cornerOf = ({ origin, size }: Grid, place: Vec3, corner = 0): Vec3 => [
  origin[0] + (place[0] + (corner & 1)) * size[0],
  origin[1] + (place[1] + ((corner >> 1) & 1)) * size[1],
  origin[2] + (place[2] + (corner >> 2)) * size[2],
]

export function cellAt(field: Field, grid: Grid, place: Vec3): Cell {
  const values: number[] = []
  for (let corner = 0; corner < (grid.counts[2] > 0 ? 8 : 4); corner++) {
    const point = cornerOf(grid, place, corner)
    values.push(field(point[0], point[1], point[2]))
  }
  return { place, values, caseIndex: caseOf(values) }
}

/** The cells with corners on both sides, from the bottom up. A block that the field says is clear is skipped whole. */
export function crossedCells(field: Field, grid: Grid): Cell[] {
  const { origin, size, counts } = grid
  const cells: Cell[] = []
  const depth = counts[2] > 0 ? size[2] : 0
  const diagonal = Math.hypot(size[0], size[1], depth)
  const visit = (i: number, j: number, k: number, side: number): void => {
    if (i >= counts[0] || j >= counts[1] || k >= Math.max(1, counts[2])) return
    const half = side / 2
    const middle = field(
      origin[0] + (i + half) * size[0],
      origin[1] + (j + half) * size[1],
      origin[2] + (k + half) * depth,
    )
    if (Math.abs(middle) > 1.001 * half * diagonal) return
    if (side > 1) {
      for (let part = 0; part < 8; part++)
        visit(i + half * (part & 1), j + half * ((part >> 1) & 1), k + half * (part >> 2), half)
      return
    }
    const cell = cellAt(field, grid, [i, j, k])
    if (cell.caseIndex > 0 && cell.caseIndex < (1 << cell.values.length) - 1) cells.push(cell)
  }
  visit(0, 0, 0, 2 ** Math.ceil(Math.log2(Math.max(...counts))))
  return cells.sort(({ place: a }, { place: b }) => a[1] - b[1] || a[2] - b[2] || a[0] - b[0])
}

/** Where the field would be zero along an edge, if it changed evenly. */
function crossingOn(grid: Grid, { place, values }: Cell, edge: Edge): Vec3 {
  const from = edge[0]
  const to = edge[1]
  const axis = (to - from) >> 1
  const point = cornerOf(grid, place, from)
  point[axis] += (grid.size[axis] * values[from]) / (values[from] - values[to])
  return point
}

/** A square's segments as pairs of points, or a cube's triangles as triples. */
export const piecesOf = (grid: Grid, cell: Cell): Vec3[] =>
  (cell.values.length === 4 ? segmentsOf(cell.caseIndex).flat() : CUBE_CASES[cell.caseIndex]).map((edge) =>
    crossingOn(grid, cell, edge),
  )

/** Neighbouring cells share the vertex on a shared edge. */
export function meshOf(grid: Grid, cells: Cell[]): { positions: number[]; indices: number[] } {
  const positions: number[] = []
  const indices: number[] = []
  const vertexOn = new Map<number, number>()
  const [, rows, layers] = grid.counts.map((count) => count + 1)
  for (const cell of cells) {
    const [i, j, k] = cell.place
    for (const edge of CUBE_CASES[cell.caseIndex]) {
      const from = edge[0]
      const corner = ((i + (from & 1)) * rows + j + ((from >> 1) & 1)) * layers + k + (from >> 2)
      const key = 3 * corner + ((edge[1] - from) >> 1)
      if (!vertexOn.has(key)) vertexOn.set(key, positions.push(...crossingOn(grid, cell, edge)) / 3 - 1)
      indices.push(vertexOn.get(key)!)
    }
  }
  return { positions, indices }
}

/** The sum of the signed tetrahedra from the origin to each triangle, which is the volume of a closed mesh. */
export function volumeOf({ positions, indices }: ReturnType<typeof meshOf>): number {
  const vertex = (at: number): Vec3 => tripleAt(positions, 3 * indices[at])
  let sum = 0
  for (let at = 0; at < indices.length; at += 3) sum += dot3(vertex(at), cross(vertex(at + 1), vertex(at + 2)))
  return sum / 6
}
