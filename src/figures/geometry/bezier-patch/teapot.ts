import { TeapotGeometry } from 'three/addons/geometries/TeapotGeometry.js'
import { plus, rememberLast, tripleAt } from '#math'
import { rowsOf, transposed, weighted, type Net } from './patch'

/** A cubic's control points, from its points at t = 0, ⅓, ⅔ and 1. */
const FROM_SAMPLES = [
  [1, 0, 0, 0],
  [-5 / 6, 3, -3 / 2, 1 / 3],
  [1 / 3, -3 / 2, 3, -5 / 6],
  [0, 0, 0, 1],
]

const solveRows = (samples: Net): Net =>
  rowsOf(samples).flatMap((row) => FROM_SAMPLES.map((weights) => weighted(row, weights)))

/** Newell's 32 patches. three keeps their nets to itself, but sixteen samples of a patch give its net back. */
export const teapotNets = rememberLast((explode: number): Net[] => {
  const { array } = new TeapotGeometry(1.15, 3).attributes.position
  return Array.from({ length: 32 }, (_, patch) => {
    const samples = Array.from({ length: 16 }, (_, index) => tripleAt(array, 3 * (16 * patch + index)))
    const centre = weighted(
      samples,
      samples.map(() => 1 / 16),
    )
    return transposed(solveRows(transposed(solveRows(samples)))).map((point) => plus(point, centre, explode))
  })
})
