import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, type Vec2 } from '#math'
import { ProbeHandle } from '#stage'
import { Dots, Overlay, Path, Plot } from '#ui'
import type { definition } from './definition'
import { distanceAt, windowDepthAt } from './depth'

/** Marks at this many equal steps of depth; a buffer with no more values than this has each one marked. */
const MOST_MARKS = 31

/** Window depth against distance, with marks that show where equal steps of depth fall. */
export function Curve(): ReactElement {
  const { params, result, labels, set, short, tuple } = useFigure<typeof definition>()
  const { near, far, logarithmic } = params
  const { distance, largest } = result
  const toAxis = (d: number): number => (logarithmic ? Math.log10(d) : d)
  const fromAxis = (x: number): number => (logarithmic ? 10 ** x : x)
  const pointAt = (d: number): Vec2 => [toAxis(d), windowDepthAt(params, d)]
  const shares = (count: number): number[] => Array.from({ length: count + 1 }, (_, index) => index / count)
  const curve = shares(120).map((share) => pointAt(near * (far / near) ** share))
  const marks = shares(Math.min(largest, MOST_MARKS)).map((depth) => pointAt(distanceAt(params, depth)))
  const probe = pointAt(clamp(distance, near, far))
  const start = logarithmic ? toAxis(near) : 0
  return (
    <Plot
      description={labels.curve}
      x={[start, toAxis(far)]}
      y={[0, 1]}
      xLabel={labels.distanceAxis}
      yLabel={labels.depthAxis}
      xTick={(x) => short(Number(fromAxis(x).toPrecision(3)), 6)}
    >
      <Overlay>
        <Path points={marks.flatMap((mark): Vec2[] => [mark, [mark[0], 0]])} join="pairs" tone="result" opacity={0.3} />
        <Path points={curve} tone="result" width={2.5} />
        <Dots points={marks} tone="result" />
        <Path points={[[start, probe[1]], probe, [probe[0], 0]]} tone="probe" dashed />
      </Overlay>
      <ProbeHandle
        name={labels.probe}
        side="below-right"
        at={probe}
        decimals={7}
        valueText={tuple([params.eyeZ])}
        onMove={([x]) => set({ eyeZ: -clamp(Number(fromAxis(x).toPrecision(3)), near, far) })}
      />
    </Plot>
  )
}
