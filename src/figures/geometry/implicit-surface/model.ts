import { lengthOf, minus, mix, rememberLastOn, type Vec3 } from '#math'
import { extentOf, fieldOf, toSphere } from './field'
import { cellAt, cornerOf, crossedCells, gridAround, meshOf, volumeOf, type Cell, type Grid } from './march'
import { isMarching, SHAPE, type Params, type Shape } from './params'
import { NEAR_ENOUGH, sphereTrace } from './sphereTrace'

const MOST_ALONG = 200
const MOST_ACROSS = 48

/** `resolution` cells across a sphere, unless that would make too many. */
function chosenGrid(params: Params): Grid {
  const ranges = extentOf(params)
  const [long, wide] = ranges.map(([low, high]) => high - low)
  const side = Math.max((2 * params.radius) / params.resolution, long / MOST_ALONG, wide / MOST_ACROSS)
  return gridAround(ranges, [side, side, side])
}

/** Fine enough for the volume to be within 1%. A lens gets flattened cells, and a thin shell smaller ones. */
function fineGrid(shape: Shape): Grid {
  const { operation, radius, separation } = shape
  const ranges = extentOf(shape)
  const spans = ranges.map(([low, high]) => high - low)
  if (operation === 'intersection') return gridAround(ranges, spans.map((span) => span / 32 || radius) as Vec3)
  if (operation !== 'difference') return gridAround(ranges, [spans[1] / 22, spans[1] / 22, spans[1] / 22])
  // The shell is as thick as the separation along x, and thins to nothing across its rim.
  const thickness = Math.max(separation || radius, radius / 16)
  return gridAround(ranges, [4, 10, 10].map((cells) => Math.min(thickness / cells, radius / 14)) as Vec3)
}

function marchCubes(shape: Shape, grid: Grid) {
  const cells = crossedCells(fieldOf(shape), grid)
  const mesh = meshOf(grid, cells)
  return { grid, cells, mesh, volume: volumeOf(mesh) }
}

const onChosenGrid = rememberLastOn([...SHAPE, 'resolution'], (all: Params) => marchCubes(all, chosenGrid(all)))
const onFineGrid = rememberLastOn([...SHAPE], (all: Params) => marchCubes(all, fineGrid(all)))

function marchSquares(params: Params, { origin, size, counts }: Grid): { grid: Grid; cells: Cell[] } {
  const grid: Grid = { origin: [origin[0], origin[1], params.probe[2]], size, counts: [counts[0], counts[1], 0] }
  return { grid, cells: crossedCells(fieldOf(params), grid) }
}

export const centreOf = (grid: Grid, { place, values }: Cell): Vec3 =>
  mix(cornerOf(grid, place), cornerOf(grid, place, values.length - 1), 0.5)

/** The march has got as far as the crossed cell that is nearest to P. */
function marchTo(params: Params, { grid, cells }: { grid: Grid; cells: Cell[] }) {
  const gaps = cells.map((cell) => lengthOf(minus(centreOf(grid, cell), params.probe)))
  const index = gaps.reduce((best, gap, at) => (gap < gaps[best] ? at : best), 0)
  return { grid, cells, index, cell: cells[index] ?? cellAt(fieldOf(params), grid, [0, 0, 0]) }
}

export function model(params: Params) {
  const { radius, separation, smoothness, probe, display, rayOrigin, rayTarget, maxSteps } = params
  const [x, y, z] = probe
  const field = fieldOf(params)
  const cubes = isMarching(params) ? onChosenGrid(params) : onFineGrid(params)
  const far = Math.hypot(...rayOrigin) + separation / 2 + radius + smoothness / 4
  const limits = { epsilon: NEAR_ENOUGH * radius, far, maxSteps }
  const trace = display === 'tracing' ? sphereTrace(field, [...rayOrigin, z], [...rayTarget, z], limits) : undefined
  return {
    distance: field(x, y, z),
    toA: toSphere(x + separation / 2, y, z, radius),
    toB: toSphere(x - separation / 2, y, z, radius),
    volume: cubes.volume,
    vertexCount: cubes.mesh.positions.length / 3,
    triangleCount: cubes.mesh.indices.length / 3,
    stepCount: trace?.steps.length ?? null,
    hitDistance: trace?.outcome === 'hit' ? trace.travelled : null,
    mesh: cubes.mesh,
    trace,
    march: isMarching(params)
      ? marchTo(params, display === 'cubes' ? cubes : marchSquares(params, cubes.grid))
      : undefined,
  }
}

export type Result = ReturnType<typeof model>
