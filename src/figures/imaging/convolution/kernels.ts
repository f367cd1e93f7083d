import type { Rows } from '#math'
import type { KernelName, Params } from './params'

/** Whole numbers as a textbook prints them, top row first, over their divisor. */
export interface Kernel {
  rows: Rows
  divisor: number
}

export interface Filter {
  /** A sum of products, the length of two such sums, or the middle value. */
  kind: 'sum' | 'magnitude' | 'median'
  /** As they lie on the image: already turned, if they are flipped. */
  kernels: Kernel[]
}

export const sumOf = (numbers: number[]): number => numbers.reduce((sum, one) => sum + one, 0)

const outer = (column: number[], row: number[]): Rows => column.map((down) => row.map((across) => down * across))

/** A row of Pascal's triangle, which is the whole-number Gaussian. */
function binomials(count: number): number[] {
  let row = [1]
  while (row.length < count) row = [...row, 0].map((one, index) => one + (row[index - 1] ?? 0))
  return row
}

// prettier-ignore
const FIXED = {
  identity: [[0, 0, 0], [0, 1, 0], [0, 0, 0]],
  sharpen: [[0, -1, 0], [-1, 5, -1], [0, -1, 0]],
  'sobel-x': [[-1, 0, 1], [-2, 0, 2], [-1, 0, 1]],
  'sobel-y': [[-1, -2, -1], [0, 0, 0], [1, 2, 1]],
  laplacian: [[0, 1, 0], [1, -4, 1], [0, 1, 0]],
  emboss: [[-2, -1, 0], [-1, 1, 1], [0, 1, 2]],
}

function kernelsOf(kernel: KernelName | Rows, size: number): Kernel[] {
  if (typeof kernel !== 'string') return [{ rows: kernel, divisor: 1 }]
  if (kernel === 'sobel') return [FIXED['sobel-x'], FIXED['sobel-y']].map((rows) => ({ rows, divisor: 1 }))
  if (kernel in FIXED) return [{ rows: FIXED[kernel as keyof typeof FIXED], divisor: 1 }]
  const line = kernel === 'gaussian' ? binomials(size) : Array<number>(size).fill(1)
  return [{ rows: outer(line, line), divisor: sumOf(line) ** 2 }]
}

const halfTurned = ({ rows, divisor }: Kernel): Kernel => ({
  rows: rows.map((row) => row.toReversed()).toReversed(),
  divisor,
})

export function filterOf({ kernel, kernelSize, flipped }: Params): Filter {
  const kernels = kernelsOf(kernel, kernelSize)
  const kind = kernel === 'median' ? 'median' : kernel === 'sobel' ? 'magnitude' : 'sum'
  return { kind, kernels: flipped ? kernels.map(halfTurned) : kernels }
}

/** A row and a column whose product is the kernel, if there are any: every row must be a multiple of one of them. */
export function separated({ kind, kernels: [{ rows, divisor }] }: Filter): [Kernel, Kernel] | undefined {
  const row = rows.find((one) => one.some((weight) => weight !== 0))
  if (kind !== 'sum' || !row) return undefined
  const pivot = row.findIndex((weight) => weight !== 0)
  const column = rows.map((one) => one[pivot] / row[pivot])
  const product = outer(column, row).flat()
  if (rows.flat().some((weight, index) => Math.abs(weight - product[index]) > 1e-9 * Math.abs(row[pivot])))
    return undefined
  const root = Math.sqrt(divisor)
  return [
    { rows: [row], divisor: root },
    { rows: column.map((weight) => [weight]), divisor: root },
  ]
}
