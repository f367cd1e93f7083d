import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich, useFormat } from '#i18n'
import { cssColor, dot, squareAround, type Vec3, type Vec4 } from '#math'
import { Label } from '#stage'
import { Diagram, Dots, Formula, Overlay, Path, Readout, Section, Swatch, tex, Text, Value, Verdict } from '#ui'
import type { definition } from './definition'

const FRACTIONS = tex`(a, b) = \operatorname{frac}(\val{width}\,s - \tfrac12, \val{height}\,t - \tfrac12)`
const NEAREST = tex`(\lfloor \val{width}\,s \rfloor, \lfloor \val{height}\,t \rfloor)`
const COMBINATIONS = {
  replace: tex`C = C_t \qquad \alpha = \alpha_t`,
  modulate: tex`C = C_f\,C_t \qquad \alpha = \alpha_f\,\alpha_t`,
  decal: tex`C = (1 - \alpha_t)\,C_f + \alpha_t\,C_t \qquad \alpha = \alpha_f`,
}

const rgbOf = (color: Vec4): Vec3 => color.slice(0, 3) as Vec3

function FourTexels(): ReactElement {
  const { result, labels, fixed, tuple } = useFigure<typeof definition>()
  const [a, b] = result.fractions
  return (
    <Diagram description={labels.texels} x={[-0.5, 1.5]} y={[-0.5, 1.5]} stretch padding={[0, 0, 0, 0]}>
      <Overlay>
        {result.around.map(({ corner, color }, index) => (
          <Path
            key={index}
            points={squareAround(corner, 0.495)}
            join="loop"
            color={cssColor(rgbOf(color))}
            fill={1}
            width={0}
          />
        ))}
        {result.around.map(({ corner, texel, color, weight }, index) => {
          const ink = dot(rgbOf(color), [0.3, 0.59, 0.11]) > 0.5 ? '#10141c' : '#fff'
          return (
            <g key={index}>
              <Path points={[corner, [a, b]]} color={ink} width={1.5 + 4 * weight} opacity={weight > 0 ? 0.6 : 0} />
              <Dots points={[corner]} color={ink} />
              <Text at={corner} shift={[0, corner[1] ? -1.2 : 1.2]} color={ink}>
                {tuple(texel)} <tspan fontWeight={700}>× {fixed(weight, 2)}</tspan>
              </Text>
            </g>
          )
        })}
      </Overlay>
      <Label dot at={[a, b]} tone="probe">
        P
      </Label>
    </Diagram>
  )
}

function ColorReadout({ label, color }: { label: string; color: Vec4 }): ReactElement {
  const { tuple } = useFormat()
  return (
    <Readout label={label}>
      <Swatch srgb={rgbOf(color)} />
      {tuple(color)}
    </Readout>
  )
}

/** The texels that are read, by their weights, and what becomes of their sum. */
export function Blend(): ReactElement {
  const { params, result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  if (result.discarded)
    return (
      <Rich
        text={labels.discarded}
        fillers={{ alpha: short(result.color![3], 2), threshold: short(params.alphaThreshold) }}
      />
    )
  const read = result.around.filter(({ weight }) => weight > 0)
  return (
    <>
      {params.filter === 'NEAREST' ? (
        <>
          <Value tone="probe">{tuple(params.probe)}</Value> → {labels.texel} <b>{tuple(result.texels[0])}</b>{' '}
        </>
      ) : (
        read.map(({ corner, color, weight }, at) => (
          <span key={corner.join()}>
            {at > 0 && '+ '}
            <Value tone="probe">{fixed(weight)}</Value> <Swatch srgb={rgbOf(color)} />
          </span>
        ))
      )}
      = <Swatch srgb={rgbOf(result.sample!)} />
      {params.combine !== 'replace' && (
        <>
          → <Swatch srgb={rgbOf(result.color!)} />
        </>
      )}
    </>
  )
}

/** From the probe's coordinates to the fragment's colour. */
export function Working(): ReactElement {
  const { params, result, labels, tuple } = useFigure<typeof definition>()
  const [width, height] = result.image.size
  const isLinear = params.filter === 'LINEAR'
  const unwrapped = result.first.map((index, axis) => index + Math.round(result.fractions[axis]))
  return (
    <>
      <Section title={labels.texelsTitle} grow={1}>
        <FourTexels />
      </Section>
      <Section>
        <Readout label="(s, t)" tone="probe">
          {tuple(params.probe, 3)}
        </Readout>
        <Readout label={<Formula of={isLinear ? FRACTIONS : NEAREST} values={{ width, height }} />}>
          {tuple(isLinear ? result.fractions : unwrapped)}
        </Readout>
        <ColorReadout label={labels.sample} color={result.sample!} />
        {params.combine !== 'replace' && <ColorReadout label={labels.fragment} color={result.fragment} />}
        <Verdict>
          <Formula of={COMBINATIONS[params.combine]} />
          {!result.discarded && <ColorReadout label={labels.result} color={result.color!} />}
        </Verdict>
      </Section>
    </>
  )
}
