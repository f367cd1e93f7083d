import { useMemo, type ReactElement } from 'react'
import { BufferGeometry, Float32BufferAttribute } from 'three'
import { part, type Part } from '#assets'
import { useFigure } from '#core'
import { luminance, round, scaled, sweep, tripleAt, type Vec2, type Vec3 } from '#math'
import {
  ClearAndTestDepth,
  Draw,
  Gl,
  Label,
  Lines,
  onSurface,
  Pass,
  ProbeHandle,
  twoSidedProgram,
  usePalette,
  Viewport,
  type OrbitCamera,
} from '#stage'
import { Dots, Overlay, Path, Timeline } from '#ui'
import { CUBE_CASES, CUBE_FACES, offsetOf } from './cases'
import type { definition } from './definition'
import { fieldOf } from './field'
import { cornerOf, piecesOf, type Grid } from './march'
import { centreOf } from './model'
import { TO_LIGHT } from './passes'

const UNIT_CELL: Grid = { origin: [-0.5, -0.5, -0.5], size: [1, 1, 1], counts: [1, 1, 1] }
const CUBE_EDGES = CUBE_FACES.flatMap((face) => face.map((from, at) => [from, face[(at + 1) % 4]])).filter(
  ([a, b]) => a < b,
)
const MESH_COLOR = '#7ccdbc'
const CELL_COLOR = '#e272b0'
/** More triangles than this are drawn without their edges, which would hide them. */
const MOST_OUTLINED = 3000

const outlinesOf = (triangles: Vec3[]): Vec3[] =>
  triangles.flatMap((point, at) => [point, triangles[at % 3 === 2 ? at - 2 : at + 1]])

function faceted(triangles: Vec3[], color: string): Part[] {
  const geometry = new BufferGeometry().setAttribute('position', new Float32BufferAttribute(triangles.flat(), 3))
  geometry.computeVertexNormals()
  return triangles.length > 0 ? [part(geometry, color)] : []
}

function FacetPass({ parts }: { parts: Part[] }): ReactElement {
  return (
    <Pass id="mesh">
      <ClearAndTestDepth />
      <Gl.Enable cap="POLYGON_OFFSET_FILL" />
      <Gl.PolygonOffset factor={2} units={2} />
      <Draw
        name="triangles"
        parts={parts}
        program={twoSidedProgram}
        uniforms={{ lightPosition: scaled(TO_LIGHT, 1e4) }}
      />
    </Pass>
  )
}

/** Plays the march by moving P from cell to cell. */
export function CellTimeline(): ReactElement | undefined {
  const { result, labels, set } = useFigure<typeof definition>()
  const { grid, cells, index } = result.march!
  if (cells.length < 2) return undefined
  const goTo = (count: number): void =>
    set({ probe: centreOf(grid, cells[count - 1]).map((one) => round(one, 4)) as Vec3 })
  return (
    <Timeline label={labels.cell} at={index + 1} from={1} to={cells.length} step={1} seconds={12} onChange={goTo} />
  )
}

export function Squares(): ReactElement {
  const { params, result, step, fixed } = useFigure<typeof definition>()
  const { grid, cells, index, cell } = result.march!
  const [columns, rows] = grid.counts
  const field = fieldOf(params)
  const flat = (points: Vec3[]): Vec2[] => points.map(([x, y]) => [x, y])
  const at = (i: number, j: number): Vec3 => cornerOf(grid, [i, j, 0])
  const corners = sweep([0, rows], rows, (j) => sweep([0, columns], columns, (i) => at(i, j))).flat()
  const lines = [
    ...sweep([0, columns], columns, (i) => [at(i, 0), at(i, rows)]),
    ...sweep([0, rows], rows, (j) => [at(0, j), at(columns, j)]),
  ]
  const done = step === 'march' ? cells.slice(0, index) : cells
  const own = flat([0, 1, 3, 2].map((corner) => cornerOf(grid, cell.place, corner)))
  const radius = Math.min(4.5, 30 / rows)
  return (
    <>
      <Overlay>
        <Path points={flat(lines.flat())} join="pairs" tone="muted" width={1} opacity={0.4} />
        {step !== 'signs' && (
          <>
            <Path points={own} join="loop" tone="probe" width={2} fill={0.12} />
            <Path points={flat(done.flatMap((one) => piecesOf(grid, one)))} join="pairs" width={3.5} />
            <Path points={flat(piecesOf(grid, cell))} join="pairs" tone="result" width={5} />
          </>
        )}
        <Dots points={flat(corners.filter((corner) => field(...corner) < 0))} tone="normal" radius={1.25 * radius} />
        <Dots points={flat(corners.filter((corner) => field(...corner) >= 0))} tone="light" radius={0.8 * radius} />
      </Overlay>
      {step === 'march' &&
        cell.values.map((value, corner) => (
          <Label
            key={corner}
            at={flat([cornerOf(grid, cell.place, corner)])[0]}
            tone={value < 0 ? 'normal' : 'light'}
            side={(['below-left', 'below-right', 'above-left', 'above-right'] as const)[corner]}
          >
            {fixed(value)}
          </Label>
        ))}
    </>
  )
}

export function Cubes({ camera }: { camera: OrbitCamera }): ReactElement {
  const { params, result, labels, step, set } = useFigure<typeof definition>()
  const { grid, cells, index, cell } = result.march!
  const { mesh } = result
  const all = useMemo(() => mesh.indices.map((vertex) => tripleAt(mesh.positions, 3 * vertex)), [mesh])
  const whole = useMemo(() => faceted(all, MESH_COLOR), [all])
  const count =
    step === 'march'
      ? cells.slice(0, index).reduce((sum, one) => sum + CUBE_CASES[one.caseIndex].length, 0)
      : all.length
  const [parts, outlines] = useMemo(() => {
    const done = all.slice(0, count)
    const shown =
      step === 'march' ? [...faceted(done, MESH_COLOR), ...faceted(piecesOf(grid, cell), CELL_COLOR)] : whole
    return [shown, all.length > 3 * MOST_OUTLINED ? [] : outlinesOf(done)]
  }, [all, whole, count, step, grid, cell])
  const edgeTone = luminance(usePalette().stage) < 0.5 ? 'stage' : 'ink'
  const cage = CUBE_EDGES.flat().map((corner) => cornerOf(grid, cell.place, corner))
  return (
    <Viewport main description={labels.cubes} camera={camera}>
      <FacetPass parts={parts} />
      <Lines points={outlines} tone={edgeTone} width={1.5} opacity={0.3} hidden="gone" />
      <Lines points={cage} tone="probe" width={2.5} />
      <ProbeHandle
        name={labels.probe}
        small
        at={params.probe}
        decimals={3}
        constraint={onSurface(whole)}
        onMove={(probe) => set({ probe })}
      />
      {step === 'march' && <CellTimeline />}
    </Viewport>
  )
}

/** P's cell by itself. It turns with the main picture. */
export function OneCube({ camera }: { camera: OrbitCamera }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { cell } = result.march!
  const triangles = useMemo(() => piecesOf(UNIT_CELL, { ...cell, place: [0, 0, 0] }), [cell])
  const parts = useMemo(() => faceted(triangles, CELL_COLOR), [triangles])
  const at = (corner: number): Vec3 => offsetOf(corner).map((one) => one - 0.5) as Vec3
  const cornersThatAre = (isInside: boolean): Vec3[] =>
    cell.values.flatMap((value, corner) => (value < 0 === isInside ? [at(corner)] : []))
  return (
    <Viewport
      description={labels.oneCube}
      title={labels.cellAtP}
      camera={{ ...camera, target: [0, 0, 0], distance: 4.3, aspect: 0.95 }}
    >
      <FacetPass parts={parts} />
      <Lines points={CUBE_EDGES.flat().map(at)} tone="probe" width={2.5} />
      <Lines points={outlinesOf(triangles)} tone="result" />
      <Overlay>
        <Dots points={cornersThatAre(true)} tone="normal" radius={7.5} />
        <Dots points={cornersThatAre(false)} tone="light" radius={4.5} />
      </Overlay>
    </Viewport>
  )
}
