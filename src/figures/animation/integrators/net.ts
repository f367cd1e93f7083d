import { radians } from '#math'
import { dot, type System, type Vector } from './methods'
import type { Params } from './params'

/** Particles one unit apart. A chain is a cloth of one column. */
export const NETS = { chain: { columns: 1, rows: 12 }, cloth: { columns: 12, rows: 12 } }

const GRAVITY = 0.25

/** A unit mass shared among particles, hung by the top corners and released at an angle. Cloth has diagonal springs too. */
export function net({ system, stiffness, damping, release }: Params): System {
  const { columns, rows } = NETS[system as keyof typeof NETS]
  const count = columns * rows
  const perMass = stiffness * count
  const start = new Float64Array(3 * count)
  const springs: { a: number; b: number; rest: number }[] = []
  for (let particle = 0; particle < count; particle++) {
    const column = particle % columns
    const row = Math.floor(particle / columns)
    start.set(
      [row * Math.sin(radians(release)), -row * Math.cos(radians(release)), column - (columns - 1) / 2],
      3 * particle,
    )
    for (const [across, down] of [
      [1, 0],
      [0, 1],
      [1, 1],
      [-1, 1],
    ]) {
      if (column + across < 0 || column + across >= columns || row + down >= rows) continue
      springs.push({ a: 3 * particle, b: 3 * (particle + across + down * columns), rest: Math.hypot(across, down) })
    }
  }
  const pinned = (change: Vector): Vector => change.fill(0, 0, 3).fill(0, 3 * columns - 3, 3 * columns)
  const lengthOf = (x: Vector, a: number, b: number): number =>
    Math.sqrt((x[b] - x[a]) ** 2 + (x[b + 1] - x[a + 1]) ** 2 + (x[b + 2] - x[a + 2]) ** 2) || 1e-9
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
