import { Fragment, type ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, rectangle, type Vec2 } from '#math'
import { useProjection, type Tone } from '#stage'
import { Diagram, Overlay, Path, Text } from '#ui'
import { addressesOf, FLOAT_BYTES, FLOATS_PER_VERTEX } from './buffers'
import type { definition } from './definition'
import { indicesOf } from './trail'

const ROWS = 4
const ROW_BYTES = FLOATS_PER_VERTEX * FLOAT_BYTES
const ATTRIBUTES = [
  ['position', 'probe'],
  ['normal', 'normal'],
  ['color', 'light'],
] as const satisfies [string, Tone][]

const box = (column: number, row: number, columns = 1, inset = 0.06): Vec2[] =>
  rectangle([column + inset / 2, column + columns - inset / 2], [-row - 1 + inset, -row - inset])

/** A few rows of the vertex buffer, as they were written, with frames round what V reads. */
function VertexBuffer(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { floats, vertexCount } = result.call.buffers
  const addresses = addressesOf(result.trail.vertex, params.stride, params.offsets)
  const first = Math.max(0, Math.floor(addresses[0] / ROW_BYTES) - 1)
  const { width, scale } = useProjection()
  const decimals = width / scale > 420 ? 2 : 1
  const rows = Array.from({ length: ROWS }, (_, row) => row)
  // An attribute that starts near the end of a row runs on into the next.
  const framesOf = (address: number): Vec2[][] =>
    rows.flatMap((row) => {
      const start = (address - (first + row) * ROW_BYTES) / FLOAT_BYTES
      const [from, to] = [start, start + 3].map((column) => clamp(column, 0, FLOATS_PER_VERTEX))
      return to > from ? [box(from, row, to - from)] : []
    })
  return (
    <>
      <Text at={[-0.15, 0.5]} anchor="end">
        {labels.byte}
      </Text>
      {rows.map((row) => (
        <Fragment key={row}>
          <Text at={[-0.15, -row - 0.5]} anchor="end">
            {(first + row) * ROW_BYTES}
          </Text>
          {first + row < vertexCount &&
            ATTRIBUTES.map(([name, tone], index) => (
              <Path key={name} points={box(3 * index, row, 3)} join="loop" tone={tone} width={0} fill={0.14} />
            ))}
          {Array.from({ length: FLOATS_PER_VERTEX }, (_, column) => (
            <Text key={column} at={[column + 0.5, -row - 0.5]} tone="ink">
              {fixed(floats[(first + row) * FLOATS_PER_VERTEX + column] ?? 0, decimals)}
            </Text>
          ))}
        </Fragment>
      ))}
      {ATTRIBUTES.map(([name, tone], index) => (
        <Fragment key={name}>
          <Text at={[3 * index + 1.5, 0.5]} tone={tone} bold>
            {labels[name]}
          </Text>
          {framesOf(addresses[index]).map((points, piece) => (
            <Path key={piece} points={points} join="loop" tone={tone} width={2.5} />
          ))}
        </Fragment>
      ))}
    </>
  )
}

/** Three triangles of the index buffer, round one that uses V. */
function IndexBuffer(): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  const { call, trail, triangleCount } = result
  const first = Math.max(0, Math.min((trail.sources[0] ?? 0) - 1, triangleCount - 3))
  const row = ROWS + 0.3
  return (
    <>
      <Text at={[-0.15, -row - 0.5]} anchor="end">
        {labels.indices}
      </Text>
      {call.assembled.slice(first, first + 3).map(({ source }, place) => (
        <Fragment key={source}>
          <Path points={box(3 * place, row, 3)} join="loop" tone="muted" width={0} fill={0.12} />
          {indicesOf(call, source).map((index, corner) => (
            <Text
              key={corner}
              at={[3 * place + corner + 0.5, -row - 0.5]}
              tone={index === trail.vertex ? 'probe' : 'ink'}
              bold={index === trail.vertex}
            >
              {index}
            </Text>
          ))}
        </Fragment>
      ))}
    </>
  )
}

export function Memory(): ReactElement {
  const { labels } = useFigure<typeof definition>()
  return (
    <Diagram
      description={labels.memory}
      x={[0, FLOATS_PER_VERTEX]}
      y={[-ROWS - 1.3, 1]}
      stretch
      padding={[0.1, 0.6, 0.2, 4]}
    >
      <Overlay>
        <VertexBuffer />
        <IndexBuffer />
      </Overlay>
    </Diagram>
  )
}
