import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { arcAround, clamp, round, type Vec2, type Vec3 } from '#math'
import { flatCamera, Handle, Label, ProbeHandle, Viewport } from '#stage'
import { Dots, Overlay, Path, Segment } from '#ui'
import type { definition } from './definition'
import { fieldOf, normalOf } from './field'
import { CellTimeline, Squares } from './marching'
import { SlicePass } from './passes'

/** The slice is drawn at z = 0, wherever it is cut. */
const flat = ([x, y]: number[]): Vec2 => [x, y]

const inRange = ([x, y]: Vec3): Vec2 => [clamp(x, -1000, 1000), clamp(y, -1000, 1000)]

/** The two spheres where the slice cuts them, with handles for their separation and radius. */
function Spheres(): ReactElement {
  const { params, labels, set, fixed } = useFigure<typeof definition>()
  const { radius, separation, probe } = params
  const cut = Math.sqrt(Math.max(0, radius ** 2 - probe[2] ** 2))
  const half = separation / 2
  return (
    <>
      <Overlay>
        {[-half, half].map((x, index) => (
          <Path key={index} points={arcAround([x, 0], cut)} opacity={0.55} dashed />
        ))}
      </Overlay>
      <Label dot at={[-half, 0]} tone="eye" side="below">
        A
      </Label>
      <Handle
        name={labels.sphereB}
        label="B"
        tone="eye"
        side="below"
        at={[half, 0]}
        valueText={fixed(separation)}
        onMove={([x]) => set({ separation: round(clamp(2 * x, 0.3 * radius, 200), 2) })}
      />
      <Handle
        name={labels.radius}
        label={null}
        tone="eye"
        small
        at={[-half, -radius]}
        valueText={fixed(radius)}
        onMove={([, y]) => set({ radius: clamp(-y, 0.01, 100) })}
      />
    </>
  )
}

/** The ball round P that the field promises is clear, and the way down the gradient. */
function Clearance(): ReactElement {
  const { params, result } = useFigure<typeof definition>()
  const { probe, radius } = params
  const [x, y] = normalOf(fieldOf(params), probe, 1e-4 * radius).map((one, axis) => probe[axis] - one * result.distance)
  return (
    <Overlay>
      <Path points={arcAround(flat(probe), Math.abs(result.distance))} tone="probe" width={2.5} fill={0.14} />
      <Segment from={flat(probe)} to={[x, y]} tone="probe" width={2.5} arrow />
    </Overlay>
  )
}

function TracedRay(): ReactElement {
  const { params, result, labels, set } = useFigure<typeof definition>()
  const { steps, end, outcome } = result.trace!
  return (
    <>
      <Overlay>
        {steps.map(({ point, distance }, index) => (
          <Path key={index} points={arcAround(flat(point), distance)} tone="probe" fill={0.07} opacity={0.8} />
        ))}
        <Segment from={params.rayOrigin} to={params.rayTarget} opacity={0.5} dashed />
        <Segment from={params.rayOrigin} to={flat(end)} tone="probe" width={3} />
        <Dots points={steps.map(({ point }) => flat(point))} tone="probe" radius={3.5} />
      </Overlay>
      {outcome !== 'miss' && (
        <Label dot at={flat(end)} tone={outcome === 'hit' ? 'ink' : 'result'} side="below">
          {outcome === 'hit' ? labels.hitHere : labels.gaveUp}
        </Label>
      )}
      <Handle name={labels.eye} tone="probe" at={params.rayOrigin} onMove={(to) => set({ rayOrigin: inRange(to) })} />
      <Handle name={labels.aim} tone="eye" at={params.rayTarget} onMove={(to) => set({ rayTarget: inRange(to) })} />
    </>
  )
}

export function Slice({ zoom }: { zoom: number }): ReactElement {
  const { params, labels, step, stop, set } = useFigure<typeof definition>()
  const { display, probe } = params
  const camera = useMemo(() => {
    const rows = display === 'squares' ? [-1.45, 1.45] : [-1.5, 2]
    return flatCamera([-2.5 * zoom, 2.5 * zoom], rows.map((y) => y * zoom) as Vec2)
  }, [zoom, display])
  const moveProbe = (to: Vec3): void => set({ probe: [...inRange(to), probe[2]] })
  return (
    <Viewport main description={labels.slice} camera={camera}>
      <SlicePass zoom={zoom} strength={display === 'squares' ? 0.3 : 1} />
      {display === 'field' && <Clearance />}
      {display === 'field' && stop !== 'field' && <Spheres />}
      {display === 'tracing' && <TracedRay />}
      {display === 'squares' && <Squares />}
      {display !== 'tracing' && step !== 'signs' && (
        <ProbeHandle name={labels.probe} at={flat(probe)} small={display === 'squares'} onMove={moveProbe} />
      )}
      {step === 'march' && <CellTimeline />}
    </Viewport>
  )
}
