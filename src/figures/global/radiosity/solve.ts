import type { Steps } from '#core'
import { exchangeOf, sourcesOf, type Patches } from './formFactors'
import type { Params } from './params'

export interface Problem extends Pick<Params, 'solver' | 'tolerance'> {
  patches: Patches
  /** Equal for equal patches, so that their matrix is not worked out again. */
  meshId: number
  /** The iteration to report, if the solver gets that far. */
  stopAt: number
}

export interface Solution {
  /** RGB per patch, after `iterations`. */
  radiosity: Float64Array
  sources: Float64Array
  iterations: number
  /** After each iteration, as far as convergence. */
  residuals: Float64Array
  /** The patch that shot last, or −1. */
  shooter: number
}

/** A room that reflects everything never converges. A sweep is one iteration of gathering, or a shot per patch. */
const MOST_SWEEPS = 150
/** The share of the progress bar. */
const MATRIX_SHARE = 0.8
const ROWS_PER_YIELD = 32

let lastMatrix: { meshId: number; matrix: WeakRef<Float32Array> } | undefined

/** Aᵢ Fᵢⱼ, row by row. It is symmetric, so a row serves both to gather and to shoot. */
function* exchangeMatrix({ patches, meshId }: Problem): Steps<Float32Array> {
  const known = lastMatrix?.meshId === meshId && lastMatrix.matrix.deref()
  if (known) return known
  const { count } = patches
  const matrix = new Float32Array(count * count)
  const exchange = exchangeOf(patches)
  const fillRow = (i: number): void => {
    for (let j = 0; j < i; j++) matrix[i * count + j] = matrix[j * count + i] = exchange(i, j)
  }
  for (let i = 0; i < count; i++) {
    fillRow(i)
    yield MATRIX_SHARE * (i / count) ** 2
  }
  lastMatrix = { meshId, matrix: new WeakRef(matrix) }
  return matrix
}

/** Bᵢ = Eᵢ + ρᵢ Σⱼ Fᵢⱼ Bⱼ for one patch, reading B from `known`. Returns the change in its power. */
function gather(
  { count, areas, reflectance }: Patches,
  matrix: Float32Array,
  sources: Float64Array,
  known: Float64Array,
  radiosity: Float64Array,
  i: number,
): number {
  let red = 0
  let green = 0
  let blue = 0
  for (let j = 0, at = i * count; j < 3 * count; j += 3, at++) {
    const share = matrix[at]
    red += share * known[j]
    green += share * known[j + 1]
    blue += share * known[j + 2]
  }
  return [red, green, blue].reduce((change, arriving, channel) => {
    const at = 3 * i + channel
    const before = radiosity[at]
    radiosity[at] = sources[at] + (reflectance[at] * arriving) / areas[i]
    return change + Math.abs(radiosity[at] - before) * areas[i]
  }, 0)
}

/** Hands patch i's unshot light to all the others. Returns the power still unshot, and who holds most of it. */
function shoot(
  { count, areas, reflectance }: Patches,
  matrix: Float32Array,
  unshot: Float64Array,
  radiosity: Float64Array,
  i: number,
): [number, number] {
  const shot = i < 0 ? [0, 0, 0] : [unshot[3 * i], unshot[3 * i + 1], unshot[3 * i + 2]]
  if (i >= 0) unshot.fill(0, 3 * i, 3 * i + 3)
  let total = 0
  let most = 0
  let brightest = 0
  for (let j = 0; j < count; j++) {
    const share = i < 0 ? 0 : matrix[i * count + j] / areas[j]
    let power = 0
    for (let channel = 0, at = 3 * j; channel < 3; channel++, at++) {
      const received = reflectance[at] * share * shot[channel]
      radiosity[at] += received
      power += (unshot[at] += received) * areas[j]
    }
    total += power
    if (power <= most) continue
    most = power
    brightest = j
  }
  return [total, brightest]
}

/** The residual is the power that is unshot, or that the last sweep changed, as a share of the sources'. */
export function* solve(problem: Problem): Steps<Solution> {
  const { patches, solver, tolerance, stopAt } = problem
  const { count } = patches
  const matrix = yield* exchangeMatrix(problem)
  const sources = sourcesOf(patches)
  const radiosity = sources.slice()
  const unshot = sources.slice()
  const [sourcePower, first] = shoot(patches, matrix, unshot, radiosity, -1)
  const residuals = [sourcePower > 0 ? 1 : 0]
  let next = first
  let shooter = -1
  let reported: Pick<Solution, 'radiosity' | 'iterations' | 'shooter'> | undefined

  for (let done = 0; residuals[done] > tolerance && done < MOST_SWEEPS * (solver === 'shooting' ? count : 1); done++) {
    if (done === stopAt) reported = { radiosity: radiosity.slice(), iterations: done, shooter }
    const progress = MATRIX_SHARE + (1 - MATRIX_SHARE) * Math.max(0, Math.log(residuals[done]) / Math.log(tolerance))
    let left = 0
    if (solver === 'shooting') {
      ;[left, next] = shoot(patches, matrix, unshot, radiosity, (shooter = next))
      if (done % ROWS_PER_YIELD === 0) yield progress
    } else {
      // Jacobi reads the last sweep's values; Gauss-Seidel reads each as soon as it is new.
      const known = solver === 'jacobi' ? radiosity.slice() : radiosity
      for (let i = 0; i < count; i++) {
        left += gather(patches, matrix, sources, known, radiosity, i)
        if (i % ROWS_PER_YIELD === 0) yield progress
      }
    }
    residuals.push(left / sourcePower)
  }
  return {
    radiosity,
    iterations: residuals.length - 1,
    shooter,
    ...reported,
    sources,
    residuals: Float64Array.from(residuals),
  }
}
