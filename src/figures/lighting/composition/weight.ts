import type { Vec2, Vec3 } from '#math'
import { centreOfCell, type Sketch } from './sketch'

/**
 * A rule of thumb: what stands out weighs. A cell's weight is the square of its difference in colour from the median
 * of the background in its row, so an empty sky or field weighs nothing, however bright.
 */
export function cellWeights({ columns, rows, colors, subjects }: Sketch): number[] {
  return Array.from({ length: rows }, (_, row) => {
    const line = colors.slice(row * columns, (row + 1) * columns)
    const open = line.filter((_, column) => !subjects[row * columns + column])
    const background = open.length > 0 ? open : line
    const median = (axis: number): number =>
      new Float64Array(background.map((color) => color[axis])).sort()[background.length >> 1]
    const usual: Vec3 = [median(0), median(1), median(2)]
    return line.map(([l, a, b]) => (l - usual[0]) ** 2 + (a - usual[1]) ** 2 + (b - usual[2]) ** 2)
  }).flat()
}

/** The total weight of some cells, and the point on which they balance: the middle, if they weigh nothing. */
export function balanceOf(
  sketch: Sketch,
  weights: number[],
  counts: (cell: number) => boolean = () => true,
): { weight: number; centre: Vec2 } {
  let weight = 0
  let x = 0
  let y = 0
  weights.forEach((own, cell) => {
    if (!counts(cell)) return
    const [across, up] = centreOfCell(sketch, cell)
    weight += own
    x += own * across
    y += own * up
  })
  return { weight, centre: weight > 1e-6 ? [x / weight, y / weight] : [0.5, 0.5] }
}
