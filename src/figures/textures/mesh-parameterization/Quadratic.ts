import type { Steps } from '#core'

/** The factor may hold this many numbers: 160 MB. */
const MOST_ENTRIES = 2e7

export class TooTangled extends Error {}

/** The function ½ xᵀAx, for a sparse, symmetric A. */
export class Quadratic {
  private readonly rows: Map<number, number>[]

  constructor(size: number) {
    this.rows = Array.from({ length: size }, () => new Map())
  }

  /** Adds the term weight · xᵢ · xⱼ. */
  addProduct(i: number, j: number, weight: number): void {
    this.rows[i].set(j, (this.rows[i].get(j) ?? 0) + weight)
    this.rows[j].set(i, (this.rows[j].get(i) ?? 0) + weight)
  }

  /** Adds the term ½ stiffness · (xᵢ − xⱼ)². */
  addSpring(i: number, j: number, stiffness: number): void {
    this.addProduct(i, i, stiffness / 2)
    this.addProduct(j, j, stiffness / 2)
    this.addProduct(i, j, -stiffness)
  }

  /**
   * In each of the `cases`, keeps the `fixed` entries and sets the others so that the function is least. It uses
   * Cholesky's A = LLᵀ, since iterative solvers crawl on long, thin meshes. A row of L starts where that of A does.
   */
  *minimise(fixed: Set<number>, cases: Float64Array[]): Steps<void> {
    const order = this.narrowOrder(fixed)
    const places = new Map(order.map((unknown, place) => [unknown, place]))
    const starts = order.map((unknown, row) =>
      [...this.rows[unknown].keys()].reduce((start, other) => Math.min(start, places.get(other) ?? row), row),
    )
    if (starts.reduce((sum, start, row) => sum + row - start, 0) > MOST_ENTRIES) throw new TooTangled()

    const L: Float64Array[] = []
    for (const [row, start] of starts.entries()) {
      const entries = (L[row] = new Float64Array(row - start + 1))
      for (const [other, value] of this.rows[order[row]])
        if ((places.get(other) ?? Infinity) <= row) entries[places.get(other)! - start] = value
      for (let column = start; column <= row; column++) {
        const earlier = L[column]
        const offset = starts[column]
        let rest = entries[column - start]
        for (let k = Math.max(start, offset); k < column; k++) rest -= entries[k - start] * earlier[k - offset]
        // Slivers can round a pivot down to nothing.
        entries[column - start] = column < row ? rest / earlier[column - offset] : Math.sqrt(Math.max(rest, 1e-12))
      }
      if (row % 64 === 0) yield row / order.length
    }

    for (const x of cases) {
      const y = new Float64Array(order.length)
      L.forEach((entries, row) => {
        const start = starts[row]
        for (const [other, value] of this.rows[order[row]]) if (fixed.has(other)) y[row] -= value * x[other]
        for (let k = start; k < row; k++) y[row] -= entries[k - start] * y[k]
        y[row] /= entries[row - start]
      })
      for (let row = order.length - 1; row >= 0; row--) {
        const start = starts[row]
        const solved = (x[order[row]] = y[row] / L[row][row - start])
        for (let k = start; k < row; k++) y[k] -= L[row][k - start] * solved
      }
      yield 1
    }
  }

  /** Cuthill and McKee's order, reversed: breadth first from a far end, which keeps neighbours close together. */
  private narrowOrder(fixed: Set<number>): number[] {
    const flood = (from: number): number[] => {
      const reached = new Set([from])
      for (const one of reached) for (const other of this.rows[one].keys()) if (!fixed.has(other)) reached.add(other)
      return [...reached]
    }
    const order = new Set<number>()
    for (const unknown of this.rows.keys())
      if (!fixed.has(unknown) && !order.has(unknown)) for (const one of flood(flood(unknown).at(-1)!)) order.add(one)
    return [...order].reverse()
  }
}
