import type { Params } from './params'

/** Every coordinate of every particle, in one list. */
export type Vector = Float64Array

export interface State {
  x: Vector
  v: Vector
}

export interface System {
  start: State
  damping: number
  /** Without damping. */
  acceleration(x: Vector): Vector
  /** How the acceleration at `x` changes with a small move: the Jacobian times that move. */
  responseAt(x: Vector): (move: Vector) => Vector
  energy(state: State): number
}

/** a + h·b */
function add(a: Vector, h: number, b: Vector): Vector {
  const sum = new Float64Array(a.length)
  for (let at = 0; at < a.length; at++) sum[at] = a[at] + h * b[at]
  return sum
}

export function dot(a: Vector, b: Vector): number {
  let sum = 0
  for (let at = 0; at < a.length; at++) sum += a[at] * b[at]
  return sum
}

const accelerationOf = (system: System, { x, v }: State): Vector => add(system.acceleration(x), -system.damping, v)

const MOST_ITERATIONS = 40

/** Conjugate gradients: solves A·x = b where A is symmetric and positive, given only a way to multiply by A. */
function solve(timesA: (x: Vector) => Vector, b: Vector): Vector {
  let x: Vector = new Float64Array(b.length)
  let residual = b
  let direction = b
  let error = dot(b, b)
  const enough = 1e-8 * error
  for (let iteration = 0; iteration < MOST_ITERATIONS && error > enough; iteration++) {
    const pushed = timesA(direction)
    const stride = error / dot(direction, pushed)
    x = add(x, stride, direction)
    residual = add(residual, -stride, pushed)
    const nextError = dot(residual, residual)
    direction = add(residual, nextError / error, direction)
    error = nextError
  }
  return x
}

/** Each takes one step of length h. */
export const STEP: Record<Params['method'], (system: System, state: State, h: number) => State> = {
  'explicit-euler': (system, { x, v }, h) => ({ x: add(x, h, v), v: add(v, h, accelerationOf(system, { x, v })) }),

  'symplectic-euler'(system, { x, v }, h) {
    const nextV = add(v, h, accelerationOf(system, { x, v }))
    return { x: add(x, h, nextV), v: nextV }
  },

  // v′ = v + h·a(x′, v′), with a taken to be linear near x. For one spring it is, so that this is exact.
  'implicit-euler'(system, { x, v }, h) {
    const response = system.responseAt(x)
    const timesA = (one: Vector): Vector => add(add(one, h * system.damping, one), -h * h, response(one))
    const nextV = solve(timesA, add(v, h, system.acceleration(x)))
    return { x: add(x, h, nextV), v: nextV }
  },

  // Velocity Verlet. Damping needs the new velocity before it is known, so it gets Euler's guess.
  verlet(system, { x, v }, h) {
    const a = accelerationOf(system, { x, v })
    const halfway = add(v, h / 2, a)
    const nextX = add(x, h, halfway)
    return { x: nextX, v: add(halfway, h / 2, accelerationOf(system, { x: nextX, v: add(v, h, a) })) }
  },

  rk4(system, state, h) {
    const slopeAt = (at: State): State => ({ x: at.v, v: accelerationOf(system, at) })
    const along = (from: State, time: number, slope: State): State => ({
      x: add(from.x, time, slope.x),
      v: add(from.v, time, slope.v),
    })
    const k1 = slopeAt(state)
    const k2 = slopeAt(along(state, h / 2, k1))
    const k3 = slopeAt(along(state, h / 2, k2))
    const k4 = slopeAt(along(state, h, k3))
    return along(along(along(along(state, h / 6, k1), h / 3, k2), h / 3, k3), h / 6, k4)
  },
}
