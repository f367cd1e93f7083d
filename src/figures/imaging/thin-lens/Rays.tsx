import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, sweep, type Vec2 } from '#math'
import { Handle, Label, useProjection } from '#stage'
import { Diagram, Dots, Overlay, Path, Segment, Text } from '#ui'
import type { definition } from './definition'
import { SENSOR_WIDTH } from './model'
import { BALLS } from './scene'

// Metres in front and millimetres behind cannot share a scale. Along the axis, 0 is infinity and 1 the picture's end.
const LENS = 0.58
const HALFWAY = 1500
const nearness = (distance: number): number => HALFWAY / (distance + HALFWAY)
const inFront = (distance: number): number => LENS * nearness(distance)
const behind = (distance: number): number => LENS + 0.1 + 0.4 * nearness(distance)

function Drawing(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { focus, object, aperture, nearLimit, farLimit, retreat, imageDistance } = result
  const { width, height } = useProjection()
  // The light goes down a tall picture, and across a wide one.
  const isTall = height > width
  const at = (along: number, across = 0): Vec2 => (isTall ? [0.5 + across, 1 - along] : [along, 0.5 - across])
  const across = (along: number, half: number): Vec2[] => [at(along, -half), at(along, half)]
  function distanceAt([x, y]: number[]): number {
    const distance = HALFWAY / (clamp(isTall ? 1 - y : x, 0.03, 0.47) / LENS) - HALFWAY - retreat
    return Math.max(10 * Math.round(distance / 10), 2 * params.focalLength, 100)
  }

  const opening = clamp(0.045 * Math.sqrt(aperture), 0.008, 0.36)
  const sensor = behind(params.lens ? focus : 1500)
  const source = inFront(Math.max(object, 1))
  // With no lens the rays go straight on, as from a point before the opening.
  const meeting = params.lens ? behind(Math.max(object, 1)) : source
  const spot = opening * (1 - (sensor - LENS) / (meeting - LENS))
  const bulge = (side: number): Vec2[] =>
    sweep([-side, side], 20, (share) => at(LENS + side * 0.022 * (1 - share ** 2), 0.36 * share))

  return (
    <>
      <Overlay>
        {nearLimit !== null && (
          <Path
            points={[...across(inFront(nearLimit), 0.46), ...across(inFront(farLimit ?? Infinity), -0.46)]}
            join="loop"
            tone="normal"
            fill={0.25}
            width={0}
          />
        )}
        {BALLS.filter(({ away }) => away + retreat > 0).map(({ right, away, color }) => (
          <Dots
            key={color}
            points={[at(inFront(away + retreat), ((right * imageDistance) / (away + retreat) / SENSOR_WIDTH) * 0.85)]}
            color={color}
            radius={8}
          />
        ))}
        {params.lens && <Path points={across(inFront(focus), 0.46)} tone="normal" width={2} />}
        <Path
          points={[at(source), at(LENS, opening), at(sensor, spot), at(sensor, -spot), at(LENS, -opening)]}
          join="loop"
          tone="probe"
          fill={0.2}
          width={2}
        />
        {meeting > sensor && <Path points={[at(sensor, spot), at(meeting), at(sensor, -spot)]} tone="probe" dashed />}
        {params.lens && <Path points={[...bulge(1), ...bulge(-1)]} join="loop" tone="refracted" fill={0.25} />}
        {[-1, 1].map((side) => (
          <Segment key={side} from={at(LENS, side * opening)} to={at(LENS, side * 0.46)} width={5} />
        ))}
        <Path points={across(sensor, 0.46)} tone="eye" width={5} />
        <Path points={across(sensor, Math.abs(spot) + 0.002)} tone="result" width={9} />
        <Text at={[1, 0]} anchor="end">
          {labels.notToScale}
        </Text>
      </Overlay>
      {params.lens && (
        <Handle
          name={labels.focus}
          tone="normal"
          side="above"
          at={at(inFront(focus), 0.42)}
          decimals={4}
          valueText={`${short(focus, 0)} mm`}
          onMove={(to) => set({ focusDistance: distanceAt(to) })}
        />
      )}
      <Handle
        name={labels.probe}
        label="P"
        tone="probe"
        side="above"
        at={at(source)}
        decimals={4}
        valueText={`${short(object, 0)} mm`}
        onMove={(to) => set({ objectDistance: distanceAt(to) })}
      />
      <Label quiet at={at(LENS + (isTall ? 0.02 : -0.02), -0.42)} side={isTall ? 'below' : 'left'} tone="muted">
        {params.lens ? labels.lens : labels.hole}
      </Label>
      <Label quiet at={at(sensor + (isTall ? 0.01 : -0.01), -0.42)} side={isTall ? 'below' : 'left'} tone="muted">
        {labels.sensor}
      </Label>
    </>
  )
}

/** The camera from above: the cone of light from P, and the spot that it leaves on the sensor. */
export function Rays(): ReactElement {
  return (
    <Diagram
      stretch
      description={useFigure<typeof definition>().labels.rays}
      x={[0, 1]}
      y={[0, 1]}
      padding={[0.6, 0.8, 0.8, 0.8]}
    >
      <Drawing />
    </Diagram>
  )
}
