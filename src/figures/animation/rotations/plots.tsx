import type { ReactElement } from 'react'
import type { Quaternion } from 'three'
import { useFigure } from '#core'
import { arcAround, mix, sweep, type Vec2 } from '#math'
import { Label } from '#stage'
import { Diagram, Dots, Overlay, Path, Plot, Segment } from '#ui'
import type { definition } from './definition'
import { fromAxisAngle, nearerTo } from './forms'
import { BEATS, ENDS } from './guides'
import { METHODS } from './params'

const CENTRE: Vec2 = [0, 0]

/** The slice of the four-dimensional unit sphere that holds both poses. Euler angles leave it, and show as a shadow. */
export function QuaternionCircle(): ReactElement {
  const { params, result, labels, stop } = useFigure<typeof definition>()
  const { start, turn, pose, blendBy } = result
  const [x, y, z] = turn
  const quarterRound = fromAxisAngle([x, y, z, 180]).multiply(start)
  const flat = (q: Quaternion): Vec2 => [q.dot(start), q.dot(quarterRound)]
  const placesOf = (poses: (typeof pose)[]): Vec2[] =>
    poses.flatMap(({ rotation, gimbals }) => (rotation ? [flat(gimbals ? nearerTo(start, rotation) : rotation)] : []))
  const [first, last] = [start, fromAxisAngle(params.to)].map(flat)
  const beats = placesOf(sweep([0, 1], BEATS, blendBy(params.method)))
  const chord = sweep([0, 1], BEATS, (t) => mix(first, flat(result.end), t))
  const [now] = placesOf([pose])
  const isCloseUp = stop === 'quaternions'
  const range: Vec2 = [isCloseUp ? 0 : -1, 1]
  return (
    <Diagram description={labels.circle} x={range} y={range} padding={[1.6, 2.2, 1.6, 2.2]}>
      <Overlay>
        <Path points={arcAround(CENTRE, 1)} tone="muted" />
        {!isCloseUp && <Segment from={last} to={mix(last, CENTRE, 2)} tone={ENDS.to} dashed opacity={0.6} />}
        <Path points={beats.flatMap((beat) => [CENTRE, beat])} join="pairs" tone="probe" width={1} opacity={0.4} />
        <Path points={placesOf(result.path)} tone="probe" width={2.5} />
        <Dots points={beats} tone="probe" radius={2.6} />
        {params.method === 'nlerp' && (
          <>
            <Path points={chord} />
            <Dots points={chord} radius={2.2} />
          </>
        )}
        {now && <Segment from={CENTRE} to={now} tone="probe" width={3} arrow />}
      </Overlay>
      <Label dot at={first} tone={ENDS.from}>
        q₀
      </Label>
      <Label dot at={last} tone={ENDS.to} side="left">
        q₁
      </Label>
      {!isCloseUp && (
        <Label dot at={mix(last, CENTRE, 2)} tone={ENDS.to} side="left">
          −q₁
        </Label>
      )}
    </Diagram>
  )
}

/** The angle turned against t: the chosen method, over the other three. */
export function AnglePlot(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const curves = METHODS.map((method) => {
    const blend = result.blendBy(method)
    return sweep([0, 1], 41, (t): Vec2 => [t, result.turnedTo(blend(t)) ?? 0])
  })
  const most = Math.max(1, ...curves.flat().map(([, angle]) => angle))
  return (
    <Plot description={labels.plot} x={[0, 1]} y={[0, most]} xLabel="t" yLabel={labels.angleAxis}>
      <Overlay>
        {curves.map((curve, index) => (
          <Path key={index} points={curve} tone="muted" opacity={0.45} />
        ))}
        <Path points={curves[METHODS.indexOf(params.method)]} tone="probe" width={2.5} />
        {result.angle !== null && <Dots points={[[params.t, result.angle]]} tone="probe" radius={4.5} />}
      </Overlay>
    </Plot>
  )
}
