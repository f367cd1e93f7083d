import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { squareAround, type Vec2 } from '#math'
import { Label } from '#stage'
import { Diagram, Overlay, Path } from '#ui'
import type { definition } from './definition'

const TICK: Vec2[] = [
  [-0.16, 0],
  [-0.04, -0.12],
  [0.17, 0.13],
]
const CROSS: Vec2[] = [
  [-0.12, -0.12],
  [0.12, 0.12],
  [-0.12, 0.12],
  [0.12, -0.12],
]

/** The texels round the probe in the map, each with the result of its own comparison. */
export function Taps(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const half = Math.max(params.filterSize, 3) / 2 + 0.1
  const [s, t, , q] = result.shadowCoord
  const probe = [s, t].map((coordinate) => (((coordinate / q) * params.mapSize) % 1) - 0.5) as Vec2
  return (
    <Diagram
      title={labels.tapsTitle}
      description={labels.taps}
      x={[-half, half]}
      y={[-half, half]}
      padding={[2.4, 0.8, 0.6, 0.8]}
    >
      <Overlay>
        {result.taps.map(({ offset, passes }) => (
          <g key={`${offset}`}>
            <Path
              points={squareAround(offset, 0.47)}
              join="loop"
              color={passes ? '#ffd98a' : '#3b4254'}
              fill={1}
              width={0}
            />
            <Path
              points={(passes ? TICK : CROSS).map(([x, y]): Vec2 => [offset[0] + x, offset[1] + y])}
              join={passes ? 'strip' : 'pairs'}
              color={passes ? '#7a4b00' : '#c9d0de'}
              width={2}
            />
          </g>
        ))}
      </Overlay>
      <Label dot at={probe} tone="probe" side="above-right">
        P
      </Label>
    </Diagram>
  )
}
