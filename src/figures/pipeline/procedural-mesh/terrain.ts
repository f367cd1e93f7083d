import { MathUtils } from 'three'
import type { Vec2 } from '#math'
import type { Params } from './params'

/** Box–Muller: a Gaussian number from two uniform ones. */
const gaussian = (): number =>
  Math.sqrt(-2 * Math.log(1 - MathUtils.seededRandom())) * Math.cos(2 * Math.PI * MathUtils.seededRandom())

// prettier-ignore
const DIAGONAL: Vec2[] = [[-1, -1], [1, -1], [1, 1], [-1, 1]]
const ACROSS: Vec2[] = [
  [-1, 0],
  [1, 0],
]
const ALONG: Vec2[] = [
  [0, -1],
  [0, 1],
]

/** Heights on a grid of 2^levels cells a side; a profile is its first row. Each level halves the spacing. */
export function growTerrain({ shape, levels, sigma, hurst, seed, corners }: Params) {
  const cells = 2 ** levels
  const rows = shape === 'profile' ? 0 : cells
  const indexOf = ([x, y]: Vec2): number => y * (cells + 1) + x
  const heights = new Float64Array((cells + 1) * (rows + 1))
  /** The step that made each point; the corners are step 0. */
  const madeAt = new Uint8Array(heights.length)
  ;[0, cells, indexOf([0, rows]), indexOf([cells, rows])]
    .slice(0, rows ? 4 : 2)
    .forEach((index, corner) => (heights[index] = corners[corner]))

  /** The points whose mean a point starts from, half a cell of the previous level away. */
  function parentsOf([x, y]: Vec2, half: number): Vec2[] {
    const [isNewColumn, isNewRow] = [x, y].map((at) => at % (2 * half) !== 0)
    const onEdge = shape === 'diamond-square' ? [...ACROSS, ...ALONG] : isNewColumn ? ACROSS : ALONG
    return (isNewColumn && isNewRow ? DIAGONAL : onEdge)
      .map(([dx, dy]): Vec2 => [x + dx * half, y + dy * half])
      .filter(([px, py]) => px >= 0 && px <= cells && py >= 0 && py <= rows)
  }
  const meanOf = (points: Vec2[]): number =>
    points.reduce((sum, point) => sum + heights[indexOf(point)], 0) / points.length

  MathUtils.seededRandom(seed)
  const stats = Array.from({ length: levels }, (_, done) => {
    const half = cells / 2 ** (done + 1)
    const deviation = sigma / 2 ** (hurst * (done + 1))
    let count = 0
    let squares = 0
    // Centres first, then the midpoints of edges.
    for (const newAxes of [2, 1]) {
      for (let y = 0; y <= rows; y += half) {
        for (let x = 0; x <= cells; x += half) {
          if (((x / half) % 2) + ((y / half) % 2) !== newAxes) continue
          const offset = deviation * gaussian()
          heights[indexOf([x, y])] = meanOf(parentsOf([x, y], half)) + offset
          madeAt[indexOf([x, y])] = shape === 'diamond-square' ? 2 * done + 3 - newAxes : done + 1
          squares += offset ** 2
          count++
        }
      }
    }
    return { count, sigma: deviation, measured: Math.sqrt(squares / count) }
  })
  return { cells, rows, heights, madeAt, stats, indexOf, parentsOf, meanOf }
}

export type Terrain = ReturnType<typeof growTerrain>

/** A step's level and grid spacing, and the point that it made nearest to the probe, with how it was made. */
export function probeAt(terrain: Terrain, { shape, probe }: Params, step: number) {
  const { cells, rows, madeAt, heights, indexOf } = terrain
  const level = shape === 'diamond-square' ? Math.ceil(step / 2) : step
  const spacing = cells / 2 ** level
  const made: Vec2[] = []
  for (let y = 0; y <= rows; y += spacing)
    for (let x = 0; x <= cells; x += spacing) if (madeAt[indexOf([x, y])] === step) made.push([x, y])
  const gap = ([x, y]: Vec2): number => Math.hypot(x - probe[0] * cells, y - probe[1] * rows)
  const point = made.reduce((best, other) => (gap(other) < gap(best) ? other : best))
  const parents = step > 0 ? terrain.parentsOf(point, spacing) : []
  const height = heights[indexOf(point)]
  return { level, spacing, made, point, parents, height, mean: step > 0 ? terrain.meanOf(parents) : height }
}

export type Probed = ReturnType<typeof probeAt>
