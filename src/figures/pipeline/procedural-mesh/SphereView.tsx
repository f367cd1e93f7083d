import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill } from '#i18n'
import { clamp, round, type Vec2, type Vec3 } from '#math'
import { Arrow, Axes, Label, Lines, onSphere as slidingOnSphere, ProbeHandle, Viewport } from '#stage'
import { Aside, Diagram, Dots, Formula, Headline, Note, Overlay, Path, PixelGrid, tex, Text, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { edgesOf, MeshPass } from './MeshPass'
import { onSphere } from './sphere'

const X = tex`x = r \sin\tone{reflected}{\theta} \, \sin\tone{refracted}{\varphi} = \tone{probe}{\val{value}}`
const Y = tex`y = r \cos\tone{reflected}{\theta} = \tone{probe}{\val{value}}`
const Z = tex`z = r \sin\tone{reflected}{\theta} \, \cos\tone{refracted}{\varphi} = \tone{probe}{\val{value}}`

const degrees = (angle: number): number => round((angle * 180) / Math.PI, 1)
const arc = (pointAt: (share: number) => Vec3): Vec3[] => Array.from({ length: 33 }, (_, index) => pointAt(index / 32))

export function SphereView(): ReactElement {
  const { params, result, labels, step, set, tuple } = useFigure<typeof definition>()
  const { radius, theta, phi } = params
  const { points, indices } = result.sphere!
  const onMove = ([x, y, z]: Vec3): void =>
    set({ theta: degrees(Math.atan2(Math.hypot(x, z), y)), phi: round((degrees(Math.atan2(x, z)) + 360) % 360, 1) })
  return (
    <Viewport
      main
      description={labels.spherePicture}
      camera={{ target: [0, 0.12 * radius, 0], distance: 5.3 * radius, azimuth: 32, elevation: 20, aspect: 1.1 }}
    >
      <MeshPass points={points} indices={step === 'vertices' ? undefined : indices} isSmooth={step === 'normals'} />
      <Axes length={1.4 * radius} />
      {step !== 'vertices' && indices.length < 8000 && (
        <Lines points={edgesOf(points, indices)} width={1.5} opacity={0.35} hidden="gone" />
      )}
      <Lines
        points={arc((share) => onSphere(1.01 * radius, share * theta, phi))}
        join="strip"
        tone="reflected"
        width={4}
      />
      <Lines
        points={arc((share) => onSphere(1.01 * radius, theta, share * phi))}
        join="strip"
        tone="refracted"
        width={4}
      />
      {step === 'normals' && (
        <Arrow
          from={result.position!}
          to={onSphere(1.55 * radius, theta, phi)}
          tone="normal"
          width={3}
          head={radius / 7}
        />
      )}
      {step === 'vertices' && (
        <Overlay>
          <Dots points={points} tone="result" radius={2.5} />
        </Overlay>
      )}
      <ProbeHandle
        name={labels.probe}
        side="below-right"
        at={result.position!}
        constraint={slidingOnSphere([0, 0, 0])}
        decimals={7}
        valueText={tuple([theta, phi])}
        onMove={onMove}
      />
      <Label at={onSphere(radius, theta / 2, phi)} tone="reflected" side="left">
        θ
      </Label>
      <Label at={onSphere(radius, theta, phi / 2)} tone="refracted" side="below">
        φ
      </Label>
    </Viewport>
  )
}

/** The rectangle of the two angles, whose grid the sphere wraps up. */
export function AngleGrid(): ReactElement {
  const { params, labels, set, tuple } = useFigure<typeof definition>()
  const { slices, stacks, theta, phi } = params
  const at: Vec2 = [(phi / 360) * slices, (1 - theta / 180) * stacks]
  const moveTo = ([x, y]: number[]): void =>
    set({ phi: round(clamp((360 * x) / slices, 0, 360), 1), theta: round(clamp(180 - (180 * y) / stacks, 0, 180), 1) })
  return (
    <Diagram
      stretch
      description={labels.anglesPicture}
      x={[0, slices]}
      y={[0, stacks]}
      title={labels.angles}
      padding={[3, 1.6, 2.2, 3]}
      onPick={moveTo}
    >
      <Overlay>
        <PixelGrid to={[slices, stacks]} />
        <Path points={[[at[0], stacks], at]} tone="reflected" width={3} />
        <Path points={[[0, at[1]], at]} tone="refracted" width={3} />
        {[0, 0.5, 1].map((share) => (
          <g key={share}>
            <Text at={[share * slices, 0]} shift={[0, 1]} tone="refracted">
              {share === 0.5 ? 'φ' : `${360 * share}°`}
            </Text>
            <Text at={[0, (1 - share) * stacks]} shift={[-0.5, 0]} anchor="end" tone="reflected">
              {share === 0.5 ? 'θ' : `${180 * share}°`}
            </Text>
          </g>
        ))}
      </Overlay>
      <ProbeHandle name={labels.angles} at={at} decimals={4} valueText={tuple([theta, phi])} onMove={moveTo} />
    </Diagram>
  )
}

export function SphereWorking(): ReactElement {
  const { params, result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  return (
    <>
      <Headline>
        <Value tone="reflected">θ {short(params.theta)}°</Value>, <Value tone="refracted">φ {short(params.phi)}°</Value>{' '}
        → <Value tone="probe">{tuple(result.position!)}</Value>
      </Headline>
      <Aside>
        <Verdict>
          {[X, Y, Z].map((formula, axis) => (
            <Formula key={axis} of={formula} values={{ value: fixed(result.position![axis], 3) }} />
          ))}
        </Verdict>
        <Note>{fill(labels.counts, { vertices: result.vertexCount, triangles: result.triangleCount })}</Note>
      </Aside>
    </>
  )
}
