import { radians } from '#math'
import { dot, type System, type Vector } from './methods'
import type { Params } from './params'

/** Particles about one unit apart. A chain is a cloth of one column. */
export const NETS = { chain: { columns: 1, rows: 12 }, cloth: { columns: 12, rows: 12 } }

const GRAVITY = 0.25
/** A cloth starts in soft folds. A perfectly flat one would buckle only within its own plane. */
const PLEAT = 0.45
// prettier-ignore
const NEIGHBORS = [[1, 0], [0, 1], [1, 1], [-1, 1]]

const lengthOf = (x: Vector, a: number, b: number): number =>
  Math.sqrt((x[b] - x[a]) ** 2 + (x[b + 1] - x[a + 1]) ** 2 + (x[b + 2] - x[a + 2]) ** 2) || 1e-9

/** A unit mass shared among particles, hung by the top corners and released at an angle. Cloth has diagonal springs too. */
export function net({ system, stiffness, damping, release }: Params): System {
  const { columns, rows } = NETS[system as keyof typeof NETS]
  const count = columns * rows
  const perMass = stiffness * count
  const sine = Math.sin(radians(release))
  const cosine = Math.cos(radians(release))
  const start = new Float64Array(3 * count)
  for (let particle = 0; particle < count; particle++) {
    const column = particle % columns
    const down = Math.floor(particle / columns)
    const pleat = PLEAT * Math.sin((4 * Math.PI * column) / (NETS.cloth.columns - 1))
    start.set([down * sine + pleat * cosine, pleat * sine - down * cosine, column - (columns - 1) / 2], 3 * particle)
  }
  const springs = Array.from({ length: count }, (_, particle) =>
    NEIGHBORS.flatMap(([across, down]) => {
      const column = (particle % columns) + across
      const a = 3 * particle
      const b = 3 * (particle + across + down * columns)
      return column >= 0 && column < columns && b < 3 * count ? [{ a, b, rest: lengthOf(start, a, b) }] : []
    }),
  ).flat()
  const pinned = (change: Vector): Vector => change.fill(0, 0, 3).fill(0, 3 * columns - 3, 3 * columns)
  const weight = start.map((_, at) => (at % 3 === 1 ? -GRAVITY : 0))

  function acceleration(x: Vector): Vector {
    const sum = weight.slice()
    for (const { a, b, rest } of springs) {
      const tension = perMass * (1 - rest / lengthOf(x, a, b))
      for (let axis = 0; axis < 3; axis++) {
        const pull = tension * (x[b + axis] - x[a + axis])
        sum[a + axis] += pull
        sum[b + axis] -= pull
      }
    }
    return pinned(sum)
  }

  /** A spring resists a move along itself in full, and one across itself as far as it is stretched. */
  function responseAt(x: Vector): (move: Vector) => Vector {
    const lengths = springs.map(({ a, b }) => lengthOf(x, a, b))
    return (move) => {
      const sum = new Float64Array(move.length)
      springs.forEach(({ a, b, rest }, index) => {
        // A slack spring would push sideways, and the solver needs every spring to resist.
        const across = Math.max(0, 1 - rest / lengths[index])
        let along = 0
        for (let axis = 0; axis < 3; axis++) along += (move[b + axis] - move[a + axis]) * (x[b + axis] - x[a + axis])
        along *= (1 - across) / lengths[index] ** 2
        for (let axis = 0; axis < 3; axis++) {
          const pull = perMass * (along * (x[b + axis] - x[a + axis]) + across * (move[b + axis] - move[a + axis]))
          sum[a + axis] += pull
          sum[b + axis] -= pull
        }
      })
      return pinned(sum)
    }
  }

  /** Height counts from as far below the pins as the net is long, so that the energy starts above 0. */
  const energy: System['energy'] = ({ x, v }) =>
    (dot(v, v) / 2 - dot(weight, x)) / count +
    GRAVITY * rows +
    springs.reduce((sum, { a, b, rest }) => sum + (stiffness * (lengthOf(x, a, b) - rest) ** 2) / 2, 0)

  return { start: { x: start, v: new Float64Array(start.length) }, damping, acceleration, responseAt, energy }
}
