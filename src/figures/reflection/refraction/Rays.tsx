import type { ReactElement } from 'react'
import { Vector2 } from 'three'
import { useFigure } from '#core'
import { arcAround, clamp, degrees, radians, round, type Vec2, type Vec3 } from '#math'
import { Handle, Label, type Tone } from '#stage'
import { Diagram, Overlay, Path, Text } from '#ui'
import type { definition } from './definition'
import type { Beam } from './trace'

/** For the model's wavelengths. */
const SPECTRUM = ['#e02d2d', '#f07f1a', '#dcb900', '#35b24a', '#18b4d6', '#3566e0', '#8a3fd9']
const ORIGIN: Vec2 = [0, 0]

const along = (direction: Vector2, distance: number): Vec2 => direction.clone().multiplyScalar(distance).toArray()
const turnBetween = (from: Vector2, to: Vector2): number => Math.atan2(from.cross(to), from.dot(to))
const headingOf = ({ from, to }: Beam): Vector2 => new Vector2(...to).sub(new Vector2(...from)).normalize()

function Beams({ beams, color }: { beams: Beam[]; color?: string }): ReactElement[] {
  return beams.map(({ from, to, power, kind }, index) => {
    const strength = Math.sqrt(power)
    const look = color ? { color, width: 1.5 + strength } : { width: 1.5 + 3.5 * strength }
    return <Path key={index} points={[from, to]} tone={kind} opacity={(color ? 0 : 0.3) + 0.8 * strength} {...look} />
  })
}

function AngleMark({
  from,
  to,
  tone,
  symbol,
}: {
  from: Vector2
  to: Vector2
  tone: Tone
  symbol: string
}): ReactElement {
  const arc = arcAround(ORIGIN, 0.36, [from.angle(), from.angle() + turnBetween(from, to)])
  return (
    <>
      <Path points={[ORIGIN, ...arc]} join="loop" tone={tone} fill={0.18} width={0} />
      <Path points={arc} tone={tone} />
      <Text at={along(from.clone().add(to).normalize(), 0.48)} tone={tone} bold>
        {symbol}
      </Text>
    </>
  )
}

/** The body and every beam, with a handle on the incident ray. */
export function Rays(): ReactElement {
  const { params, result, labels, stop, set, short } = useFigure<typeof definition>()
  const { outline, normal, incident, beams, indices, startsInside, criticalAngle, n1, n2 } = result
  const source = incident.clone().negate()
  const first = beams.filter(({ bounces }) => bounces === 1)
  const refracted = first.find(({ kind }) => kind === 'refracted')
  const isPrism = params.shape === 'prism'
  const isWhite = params.dispersion > 0
  // The first reflection is not dispersed, so it stays one beam.
  const isFirstReflection = ({ kind, bounces }: Beam): boolean => kind === 'reflected' && bounces === 1
  const shown = stop === 'bend' ? beams.filter((beam) => !isFirstReflection(beam)) : beams
  const critical =
    n1 > n2
      ? [-1, 1].flatMap((side) => [
          ORIGIN,
          along(normal.clone().rotateAround(new Vector2(), side * radians(criticalAngle!)), 1.05),
        ])
      : []

  const aim = ([x, y]: Vec3): void => {
    const fromInside = params.shape === 'interface' && y < 0
    const turn = params.shape === 'interface' ? Math.atan2(-x, Math.abs(y)) : turnBetween(normal, new Vector2(x, y))
    set({ incidence: round(clamp(degrees(turn), -90, 90), 1), fromInside })
  }
  const places: Vec2[] = isPrism
    ? [
        [-0.85, 0.95],
        [outline[0][0], outline[1][1] + 0.12],
      ]
    : [
        [-1.1, 0.95],
        [-1.1, params.shape === 'slab' ? -params.thickness / 2 : -0.95],
      ]
  const left = isPrism ? -1.2 : -1.4
  return (
    <Diagram main description={labels.rays} x={[left, left + 2.8]} y={[-1.08, 1.08]} padding={[0.6, 0.6, 0.6, 0.6]}>
      <Overlay>
        <Path points={outline} join="loop" tone="refracted" fill={0.14} width={0} />
        <Path points={outline} join="loop" tone="muted" />
        <Path points={[along(normal, 0.9), along(normal, isPrism ? -0.5 : -0.9)]} tone="normal" dashed />
        <Path points={critical} join="pairs" tone="result" dashed />
        <AngleMark from={normal} to={source} tone="light" symbol="θ₁" />
        {refracted && (
          <AngleMark from={normal.clone().negate()} to={headingOf(refracted)} tone="refracted" symbol="θ₂" />
        )}
        <Beams beams={isWhite ? beams.filter(isFirstReflection) : shown} />
        {isWhite &&
          result.spectrum.map((one, index) => (
            <Beams key={index} beams={one.beams.filter((beam) => !isFirstReflection(beam))} color={SPECTRUM[index]} />
          ))}
        <Path points={[along(source, 1), ORIGIN]} tone={isWhite ? 'ink' : 'light'} width={5} />
        <Path points={[along(source, 1), along(source, 0.6)]} tone={isWhite ? 'ink' : 'light'} width={5} arrow />
        {places.map((at, side) => (
          <Text key={side} at={at} tone="ink" bold>
            {(side === 1) === startsInside ? 'n₁' : 'n₂'} = {short(indices[side], 4)}
          </Text>
        ))}
      </Overlay>
      <Handle
        name={labels.ray}
        tone="light"
        side="above"
        at={along(source, 1)}
        decimals={4}
        valueText={`${short(params.incidence, 1)}°`}
        onMove={aim}
      />
      {n1 > n2 && (
        <Label quiet at={critical[startsInside ? 1 : 3]} tone="result" side="left">
          {labels.critical}
        </Label>
      )}
    </Diagram>
  )
}
