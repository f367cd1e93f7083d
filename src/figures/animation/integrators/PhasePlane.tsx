import type { ReactElement, ReactNode } from 'react'
import { useFigure } from '#core'
import { clamp, rectangle, sweep, type Vec2 } from '#math'
import { Handle, Label } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment, Steady } from '#ui'
import type { definition } from './definition'
import { exactly } from './spring'

/** In units of the starting distance: how far the plane reaches, and where the spring lies over it. */
const REACH = 1.8
const WALL = -2.9
const LANE = 2.3
const MASS = 0.24
const COILS = 9
const MOST_DOTS = 250

/** The spring, and under it the plane of position and velocity. The velocity is divided by ω, so that a swing is a circle. */
function Drawing({ unit }: { unit: number }): ReactElement {
  const { params, result, labels, set, fixed } = useFigure<typeof definition>()
  const { stiffness, damping, stepSize, stepCount } = params
  const omega = Math.sqrt(stiffness)
  const place = ([x, v]: Vec2): Vec2 => [x / unit, v / omega / unit]
  const path = result.frames.map(({ x, v }) => place([x[0], v[0]]))
  const now = path.at(-1)!
  const truth = place(exactly(params, stepCount * stepSize))
  const duration = damping > 0 ? clamp(stepCount * stepSize * omega, 2 * Math.PI, 60) : 2 * Math.PI
  const field = sweep([-2.8, 2.8], 14, (x) => sweep([-1.6, 1.6], 8, (y): Vec2 => [x, y])).flat()
  const ahead = ([x, y]: Vec2): Vec2 => {
    const push = -x - (damping / omega) * y
    const scale = 0.17 / (Math.hypot(y, push) || 1)
    return [x + scale * y, y + scale * push]
  }
  const massAt = clamp(now[0], WALL + 2 * MASS, 1e3)
  const coil = sweep([WALL + 0.1, massAt - MASS - 0.1], 2 * COILS, (x) => x).map((x, index): Vec2 => [
    x,
    LANE + (index % (2 * COILS) === 0 ? 0 : index % 2 ? 0.16 : -0.16),
  ])
  return (
    <>
      <Overlay>
        {field.map((point, index) => (
          <Segment key={index} from={point} to={ahead(point)} arrow tone="muted" width={1} opacity={0.25} />
        ))}
        <Path
          points={[
            [WALL, 0],
            [-WALL, 0],
            [0, -REACH],
            [0, REACH],
          ]}
          join="pairs"
          tone="muted"
          opacity={0.6}
        />
        <Path
          points={sweep([0, duration / omega], 240, (time) => place(exactly(params, time)))}
          tone="normal"
          width={2.5}
        />
        <Path points={path} tone="probe" width={2} />
        {path.length <= MOST_DOTS && <Dots points={path} tone="probe" radius={path.length > 40 ? 2.4 : 4} />}
        <Segment from={now} to={[massAt, LANE]} tone="probe" dashed opacity={0.6} />
        <Segment from={[WALL, LANE - 0.36]} to={[WALL, LANE + 0.36]} tone="shadow" width={6} />
        <Path points={[[WALL, LANE], ...coil, [massAt - MASS, LANE]]} width={2} />
        <Path
          points={rectangle([truth[0] - MASS, truth[0] + MASS], [LANE - MASS, LANE + MASS])}
          join="loop"
          tone="normal"
          width={2.5}
        />
        <Path
          points={rectangle([massAt - MASS, massAt + MASS], [LANE - MASS, LANE + MASS])}
          join="loop"
          tone="probe"
          fill={0.9}
        />
      </Overlay>
      <Label dot at={now} tone="probe" side="above-right">
        {labels.computed}
      </Label>
      <Label dot at={truth} tone="normal" side="below-right">
        {labels.exact}
      </Label>
      <Label quiet at={[-WALL, 0]} tone="muted" side="below-left">
        {labels.position}
      </Label>
      <Label quiet at={[0, REACH]} tone="muted" side="right">
        {labels.velocity}
      </Label>
      <Handle
        name={labels.start}
        label={null}
        tone="light"
        at={[params.start / unit, 0]}
        valueText={fixed(params.start)}
        onMove={([x]) => set({ start: clamp(Math.round(100 * x * unit) / 100, -100, 100) })}
      />
    </>
  )
}

export function PhasePlane({ children }: { children: ReactNode }): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  return (
    <Steady value={Math.max(1, Math.abs(params.start) / 1.5)}>
      {(unit) => (
        <Diagram
          main
          description={labels.phasePlane}
          x={[WALL, -WALL]}
          y={[-REACH, LANE + 0.36]}
          padding={[0.5, 0.8, 0.3, 0.8]}
        >
          <Drawing unit={unit} />
          {children}
        </Diagram>
      )}
    </Steady>
  )
}
