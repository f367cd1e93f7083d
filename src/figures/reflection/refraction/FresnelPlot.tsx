import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { clamp, radians, sweep, type Vec2 } from '#math'
import { Handle } from '#stage'
import { Overlay, Path, Plot, Segment, Text } from '#ui'
import type { definition } from './definition'
import { fresnel } from './fresnel'

/** Both directions on one axis: they meet in the middle, as head-on they reflect the same. */
export function FresnelPlot(): ReactElement {
  const { params, result, labels, set, short } = useFigure<typeof definition>()
  const { n1, n2, reflectance } = result
  const samples = sweep([-90, 90], 720, (angle) => ({
    angle,
    ...(angle < 0 ? fresnel(n2, n1, Math.cos(radians(angle))) : fresnel(n1, n2, Math.cos(radians(angle)))),
  }))
  const curves = [
    { name: 'rs', label: 'Rs', look: { tone: 'x' } },
    { name: 'rp', label: 'Rp', look: { tone: 'z' } },
    { name: 'reflectance', label: labels.mean, look: { tone: 'reflected', width: 3 } },
    { name: 'schlick', label: labels.schlick, look: { tone: 'ink', dashed: true } },
  ] as const
  // The key stands on the side that has no total reflection.
  const keyAt = n1 > n2 ? -55 : 8
  const side = params.incidence < 0 ? -1 : 1
  return (
    <Plot
      description={labels.plot}
      x={[-90, 90]}
      y={[0, 1]}
      xLabel={labels.incidence}
      yLabel={labels.reflectance}
      xTicks={[-90, -60, -30, 0, 30, 60, 90]}
      xTick={(angle) => `${short(Math.abs(angle))}°`}
    >
      <Overlay>
        <Segment from={[0, 0]} to={[0, 1]} tone="muted" />
        <Text at={[-25, 1]} shift={[0, -0.8]} tone="ink">
          n₂ → n₁
        </Text>
        <Text at={[25, 1]} shift={[0, -0.8]} tone="ink">
          n₁ → n₂
        </Text>
        {curves.map(({ name, label, look }, index) => (
          <g key={name}>
            <Path points={samples.map((sample): Vec2 => [sample.angle, sample[name]])} {...look} />
            <Path points={[keyAt, keyAt + 12].map((x): Vec2 => [x, 0.9 - 0.09 * index])} {...look} />
            <Text at={[keyAt + 12, 0.9 - 0.09 * index]} anchor="start" shift={[0.5, 0]} tone={look.tone} bold>
              {label}
            </Text>
          </g>
        ))}
      </Overlay>
      <Handle
        name={labels.plotProbe}
        label={null}
        tone="light"
        hollow
        at={[Math.abs(params.incidence), reflectance]}
        decimals={1}
        valueText={`${short(params.incidence, 1)}°`}
        onMove={([x]) => set({ incidence: side * clamp(x, 0, 90) })}
      />
    </Plot>
  )
}
