import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, round, type Vec2 } from '#math'
import { Handle, useProjection } from '#stage'
import { Diagram, Pictures, PixelProbe } from '#ui'
import type { definition } from './definition'
import { Pixels } from './Pixels'
import { Working } from './Working'

/** Halves attract a vertex, since ties happen only there. */
function snapped(value: number): number {
  const half = Math.round(value * 2) / 2
  return Math.abs(value - half) < 0.08 ? half + 0 : round(value, 2)
}

function Vertices(): ReactElement {
  const { params, labels, set, tuple } = useFigure<typeof definition>()
  const { triangle, neighbor } = params
  const projection = useProjection()
  const quarterPixel = (projection.toScreen([1, 0])![0] - projection.toScreen([0, 0])![0]) / 4
  return (
    <>
      {[...triangle, ...(neighbor ? [neighbor] : [])].map((at, index) => (
        <Handle
          key={index}
          name={fill(labels.vertex, { name: 'ABCD'[index] })}
          label={'ABCD'[index]}
          tone="result"
          side={(['above', 'above-right', 'right', 'below'] as const)[index]}
          at={at}
          keyStep={quarterPixel}
          valueText={tuple(at)}
          onMove={([x, y]) => {
            const to: Vec2 = [snapped(x), snapped(y)]
            set(index < 3 ? { triangle: triangle.with(index, to) } : { neighbor: to })
          }}
        />
      ))}
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, stop, set } = useFigure<typeof definition>()
  const { gridSize } = params
  const probe = (point: Vec2): void =>
    set({ point: null, pixel: point.map((value, axis) => clamp(Math.floor(value), 0, gridSize[axis] - 1)) as Vec2 })
  return (
    <>
      <Pictures>
        <Diagram
          main
          description={labels.picture}
          x={[0, gridSize[0]]}
          y={[0, gridSize[1]]}
          padding={[1, 1, 1.8, 2]}
          onPick={probe}
        >
          <Pixels />
          <Vertices />
          {stop !== 'question' && <PixelProbe name={labels.probe} pixel={result.probed} onMove={probe} />}
        </Diagram>
      </Pictures>
      <Working />
    </>
  )
}
