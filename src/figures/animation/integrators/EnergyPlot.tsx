import type { ReactElement } from 'react'
import { useFigure } from '#core'
import type { Vec2 } from '#math'
import { Label } from '#stage'
import { Dots, Overlay, Path, Plot } from '#ui'
import type { definition } from './definition'
import { simulation, type Frame } from './model'
import { METHODS } from './params'

const HIGHEST = 3

/** The line ends where it leaves the top of the plot. */
function lineOf(frames: Frame[]): Vec2[] {
  const leaves = frames.findIndex(({ energyRatio }) => energyRatio > HIGHEST)
  return frames
    .slice(0, leaves < 0 ? undefined : leaves + 1)
    .map((frame, step) => [step, Math.min(HIGHEST, Math.max(0, frame.energyRatio))])
}

/** Energy against steps. One spring costs so little that the other methods run too, in grey. */
export function EnergyPlot({ lastStep }: { lastStep: number }): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const others = params.system === 'spring' ? METHODS.filter((method) => method !== params.method) : []
  const line = lineOf(result.frames)
  return (
    <Plot
      description={labels.energyPlot}
      x={[0, lastStep]}
      y={[0, HIGHEST]}
      xLabel={labels.stepAxis}
      yLabel={labels.energyAxis}
    >
      <Overlay>
        {others.map((method) => (
          <Path
            key={method}
            points={lineOf(simulation({ ...params, method })(lastStep).frames)}
            tone="muted"
            opacity={0.3}
          />
        ))}
        {params.damping === 0 && (
          <Path
            points={[
              [0, 1],
              [lastStep, 1],
            ]}
            tone="normal"
            width={2.5}
          />
        )}
        <Path points={line} tone="probe" width={3} />
        <Dots points={line.slice(-1)} tone="probe" radius={5} />
      </Overlay>
      {params.damping === 0 && (
        <Label quiet at={[lastStep, 1]} tone="normal" side="above-left">
          {labels.exact}
        </Label>
      )}
    </Plot>
  )
}
