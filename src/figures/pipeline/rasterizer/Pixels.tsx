import type { ReactElement, ReactNode } from 'react'
import { useFigure } from '#core'
import { boxAt, cssColor, testEdges, type Vec2 } from '#math'
import { useProjection } from '#stage'
import { Dots, Overlay, Path, PixelGrid, Segment, Text } from '#ui'
import type { definition } from './definition'
import { centreOf, type Result } from './model'
import { blend } from './rasterize'

/** The edges in the order of the steps, as indices of `testEdges`. */
const EDGE_ORDER = [2, 0, 1]

/** The grid, with each pixel as the step on show leaves it. */
export function Pixels(): ReactElement {
  const { params, result, step, stepIndex, stop, short } = useFigure<typeof definition>()
  const { triangle, gridSize, tieRule, colors } = params
  const { cells, probed, crossings, second } = result
  const projection = useProjection()
  const cellSize = projection.toScreen([1, 0])![0] - projection.toScreen([0, 0])![0]
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1].map((axis) => pick(...triangle.map((vertex) => vertex[axis]))),
  )
  const isEdgeStep = ['ab', 'bc', 'ca'].includes(step)
  const singlesOutEdge = isEdgeStep && stop !== 'three-edges'
  const showsValues = singlesOutEdge && cellSize > 26 * projection.scale
  const row = result.point[1]

  function paint({ at, color, inSecond, isGap }: Result['cells'][number]): ReactNode {
    const square = boxAt(at)
    const centre = centreOf(at)
    if (step === 'fragments' || (step === 'span' && at[1] <= probed[1])) {
      const mark = color && inSecond ? '2' : isGap ? '0' : undefined
      const look =
        color && inSecond ? { tone: 'ink' as const } : color ? { color: cssColor(color) } : { tone: 'light' as const }
      return (
        <>
          {(color || inSecond) && <Path points={square} join="loop" width={0} fill={color ? 1 : 0.4} {...look} />}
          {mark && (
            <Text
              at={[centre[0] + 0.22, centre[1] + 0.2]}
              tone={isGap ? 'result' : undefined}
              color={isGap ? undefined : 'var(--_surface)'}
              bold
            >
              {mark}
            </Text>
          )}
        </>
      )
    }
    if (!centre.every((value, axis) => value >= low[axis] && value <= high[axis])) return null
    const { edges } = testEdges(triangle, centre, tieRule)
    const edge = edges[EDGE_ORDER[stepIndex - 1]]
    const isLeft = isEdgeStep
      ? EDGE_ORDER.slice(0, stepIndex).every((edge) => edges[edge].passes)
      : step === 'box' && stop !== 'question'
    return (
      <>
        {isLeft && <Path points={square} join="loop" tone="probe" width={0} fill={0.22} />}
        {showsValues && (
          <Text at={centre} tone={edge.passes ? 'probe' : 'x'}>
            {short(edge.value, Math.abs(edge.value) < 100 ? 1 : 0)}
          </Text>
        )}
      </>
    )
  }

  const numbered = (axis: number): number[] => [Math.floor(gridSize[axis] / 2), gridSize[axis]]
  const scanned = (step === 'crossings' || step === 'span') && crossings
  return (
    <Overlay>
      {cells.map((cell, index) => (
        <g key={index}>{paint(cell)}</g>
      ))}
      <PixelGrid to={gridSize} />
      {!showsValues && (
        <Dots points={cells.map(({ at }) => centreOf(at))} radius={Math.min(2.6, cellSize / 14)} opacity={0.55} />
      )}
      {[0, ...numbered(0)].map((x) => (
        <Text key={x} at={[x, 0]} shift={[0, 1]}>
          {x}
        </Text>
      ))}
      {numbered(1).map((y) => (
        <Text key={y} at={[0, y]} anchor="end" shift={[-0.5, 0]}>
          {y}
        </Text>
      ))}
      {second && <Path points={second} width={2} />}
      <Path points={triangle} join="loop" width={2} />
      {singlesOutEdge && <Path points={[triangle[stepIndex - 1], triangle[stepIndex % 3]]} tone="result" width={4} />}
      {scanned && <Segment from={[0, row]} to={[gridSize[0], row]} tone="result" width={2.5} />}
      {scanned &&
        scanned.map(({ x, weights }, side) => (
          <g key={side}>
            <Dots points={[[x, row] as Vec2]} radius={8} tone="result" />
            <Dots points={[[x, row] as Vec2]} radius={5.5} color={cssColor(blend(colors, weights))} />
          </g>
        ))}
      {step === 'fragments' && result.covered && !second && (
        <Path points={triangle.flatMap((vertex) => [vertex, result.point])} join="pairs" color="#fff" dashed />
      )}
      {params.point && <Dots points={[params.point]} tone="probe" radius={4} />}
      {stop !== 'question' && <Path points={boxAt(probed)} join="loop" color="#fff" width={2.5} />}
    </Overlay>
  )
}
