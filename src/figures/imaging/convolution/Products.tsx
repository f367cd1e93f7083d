import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { boxAt, clamp, cssColor, squareAround, type Rows, type Vec2 } from '#math'
import { useProjection } from '#stage'
import { Diagram, Overlay, Path, Text } from '#ui'
import { resultOf } from './convolve'
import type { definition } from './definition'
import type { Filter } from './kernels'

/** A cell of fewer CSS pixels than this has no room for its number, and one of fewer than twice this for two lines. */
const ROOM_FOR_A_NUMBER = 16
const OUTCOME_SIZE = 42

/** In CSS pixels at the smallest type. */
function useCellSide(): number {
  const projection = useProjection()
  return (projection.toScreen([1, 0])![0] - projection.toScreen([0, 0])![0]) / projection.scale
}

function Cell({ at, grey }: { at: Vec2; grey: number }): ReactElement {
  return (
    <Path
      points={boxAt([at[0] + 0.03, at[1] + 0.03], [0.94, 0.94])}
      join="loop"
      color={cssColor([grey, grey, grey])}
      fill={1}
      width={0}
    />
  )
}

const greyOf = (value: number, [black, white]: Vec2): number => clamp((value - black) / (white - black), 0, 1)

function Cells({ neighbors, filter }: { neighbors: Rows; filter: Filter }): ReactElement {
  const { result, short } = useFigure<typeof definition>()
  const side = useCellSide()
  const hasTwoLines = side > 2 * ROOM_FOR_A_NUMBER
  const median = filter.kind === 'median' ? neighbors.flat().indexOf(resultOf(neighbors, filter)) : -1
  const cells = neighbors.flatMap((values, y) =>
    values.map((value, x) => {
      const grey = greyOf(value, result.range)
      const centre: Vec2 = [x + 0.5, -y - 0.5]
      const weights = filter.kind === 'median' ? [] : filter.kernels.map(({ rows }) => short(rows[y][x]))
      const isStacked = hasTwoLines && weights.length > 0
      const [ink, blue] = grey > 0.46 ? ['#000', '#0b2a7a'] : ['#fff', '#cfe0ff']
      return (
        <g key={`${x} ${y}`}>
          <Cell at={[x, -y - 1]} grey={grey} />
          {y * values.length + x === median && (
            <Path points={boxAt([x + 0.06, -y - 0.94], [0.88, 0.88])} join="loop" tone="result" width={4} />
          )}
          {(isStacked || (weights.length === 0 && side > 1.4 * ROOM_FOR_A_NUMBER)) && (
            <Text at={centre} shift={[0, isStacked ? -0.6 : 0]} color={ink}>
              {short(value, 1)}
            </Text>
          )}
          {weights.length > 0 && side > ROOM_FOR_A_NUMBER && (
            <Text at={centre} shift={[0, isStacked ? 0.6 : 0]} bold color={blue}>
              {(isStacked ? '× ' : '') + weights.join(' | ')}
            </Text>
          )}
        </g>
      )
    }),
  )
  return <>{cells}</>
}

interface Props {
  neighbors: Rows
  filter: Filter
  shownRange: Vec2
}

/** The pixel that the window makes: under it in a tall picture, and beside it in a wide one. */
function Outcome({ neighbors, filter, shownRange }: Props): ReactElement {
  const { labels, short } = useFigure<typeof definition>()
  const projection = useProjection()
  const rows = neighbors.length
  const columns = neighbors[0].length
  const size = OUTCOME_SIZE / useCellSide()
  const value = resultOf(neighbors, filter)
  const grey = greyOf(value, shownRange)
  const { divisor } = filter.kernels[0]
  const operation = filter.kind === 'sum' ? (divisor === 1 ? 'Σ' : `Σ ÷ ${divisor}`) : labels[filter.kind]
  const isBeside = projection.width / columns > projection.height / rows
  const centre: Vec2 = isBeside ? [columns + 1.05 * size, -rows / 2] : [columns / 2 + 0.7 * size, -rows - 0.75 * size]
  const box = squareAround(centre, size / 2)
  return (
    <>
      <Text
        at={isBeside ? [centre[0], centre[1] + 0.8 * size] : [columns / 2, centre[1]]}
        anchor={isBeside ? 'middle' : 'end'}
        tone="ink"
        bold
      >
        {operation}
      </Text>
      <Path points={box} join="loop" color={cssColor([grey, grey, grey])} fill={1} />
      <Path points={box} join="loop" tone="result" width={3} />
      <Text at={centre} bold color={grey > 0.46 ? '#000' : '#fff'}>
        {short(value, Math.abs(value) < 10 ? 2 : 0)}
      </Text>
    </>
  )
}

/** The window, enlarged: each pixel with its weight. */
export function Products(props: Props): ReactElement {
  const { labels } = useFigure<typeof definition>()
  const rows = props.neighbors.length
  const columns = props.neighbors[0].length
  return (
    <Diagram
      description={labels.products}
      x={[0, columns]}
      y={[-rows, 0]}
      padding={(aspect) => (aspect > columns / rows ? [0.3, 6.2, 0.3, 0.8] : [0.3, 0.8, 4.2, 0.8])}
    >
      <Overlay>
        <Cells {...props} />
        <Path points={boxAt([0, -rows], [columns, rows])} join="loop" tone="probe" width={2.5} />
        <Outcome {...props} />
      </Overlay>
    </Diagram>
  )
}
