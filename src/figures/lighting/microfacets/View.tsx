import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { sweep, radians, type Vec2 } from '#math'
import {
  Aside,
  Beside,
  Dots,
  Formula,
  Headline,
  Overlay,
  Path,
  Pictures,
  Plot,
  Readout,
  Section,
  tex,
  Value,
} from '#ui'
import { Ball } from './Ball'
import { density } from './brdf'
import { Cut } from './Cut'
import type { definition } from './definition'
import { params as specs } from './params'
import { BlurredCopies, useSkyMaps } from './skyPasses'

const DENSITIES = {
  ggx: tex`\tone{normal}{D} = \frac{\alpha^2}{\pi \cos^4\theta\,(\alpha^2 + \tan^2\theta)^2}`,
  beckmann: tex`\tone{normal}{D} = \frac{e^{-\tan^2\theta / \alpha^2}}{\pi\,\alpha^2 \cos^4\theta}`,
}

/** D against the angle, with the other distribution in grey. */
function DensityPlot(): ReactElement {
  const { params, result, labels } = useFigure<typeof definition>()
  const curves = specs.distribution.options.map((distribution) =>
    sweep([0, 80], 160, (angle): Vec2 => [angle, density({ ...params, distribution }, Math.cos(radians(angle)))]),
  )
  return (
    <Plot
      description={labels.plot}
      x={[0, 80]}
      y={[0, Math.max(...curves.flat().map(([, value]) => value))]}
      xLabel="θ°"
      yLabel="D"
    >
      <Overlay>
        {specs.distribution.options.map((one, index) => (
          <Path
            key={one}
            points={curves[index]}
            {...(one === params.distribution ? { tone: 'normal', width: 3 } : { tone: 'muted', dashed: true })}
          />
        ))}
        <Dots points={[[Math.abs(params.halfAngle), result.density]]} tone="probe" radius={5} />
      </Overlay>
    </Plot>
  )
}

export function View(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const maps = useSkyMaps()
  const lighting = params.term === 'all' ? params.lighting : 'lamp'
  return (
    <>
      <Pictures>
        <Ball maps={maps} />
        <Beside share={0.85}>
          {lighting === 'environment' ? (
            <BlurredCopies maps={maps} />
          ) : params.term === 'distribution' ? (
            <DensityPlot />
          ) : (
            <Cut />
          )}
        </Beside>
      </Pictures>
      <Headline>
        {lighting === 'lamp' ? (
          <>
            {labels.atProbe}: <Value tone="normal">D {fixed(result.density)}</Value> ·{' '}
            <Value tone="light">F {fixed(result.fresnel)}</Value> ·{' '}
            <Value tone="result">G {fixed(result.masking)}</Value>
          </>
        ) : (
          <Rich text={labels.returned} fillers={{ percent: fixed(100 * result.albedo, 0) }} />
        )}
      </Headline>
      <Aside>
        <Section title={labels.atProbe}>
          <Formula
            of={tex`f = \frac{\tone{normal}{D}\,\tone{light}{F}\,\tone{result}{G}}{4\,(N \cdot L)(N \cdot V)}`}
          />
          <Formula of={DENSITIES[params.distribution]} />
          <Formula of={tex`\tone{light}{F} = F_0 + (1 - F_0)(1 - V \cdot H)^5`} />
          <Formula of={tex`\tone{result}{G} = G_1(L)\,G_1(V)`} />
          <Readout label="D" tone="normal">
            {fixed(result.density, 4)}
          </Readout>
          <Readout label="F" tone="light">
            {fixed(result.fresnel, 4)}
          </Readout>
          <Readout label="G" tone="result">
            {fixed(result.masking, 4)}
          </Readout>
          <Readout label="f">{tuple(result.specular, 3)}</Readout>
          <Readout label={labels.albedo}>{fixed(result.albedo, 4)}</Readout>
        </Section>
      </Aside>
    </>
  )
}
