import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { arcAround, type Vec3 } from '#math'
import {
  Aside,
  Diagram,
  Dots,
  Formula,
  Headline,
  Note,
  Overlay,
  Path,
  Readout,
  Section,
  tex,
  Value,
  Verdict,
} from '#ui'
import { analyticBrdf, measuredColor } from './brdfs'
import type { definition } from './definition'
import { LitBall } from './LitBall'
import type { Lobe } from './lobes'
import { isPlain, type Params } from './params'
import { outlineOf } from './Rays'

const DIFFUSE = tex`\val{start} k_d / \pi`
const PLAIN_DIFFUSE = tex`f = k_d`
const LOBES = {
  'phong energy': tex`{} + k_s \dfrac{n + 2}{2\pi} (R \cdot V)^n`,
  'phong none': tex`{} + k_s (R \cdot V)^n`,
  'phong classic': tex`{} + k_s \dfrac{(R \cdot V)^n}{N \cdot L}`,
  'blinn energy': tex`{} + k_s\, c_n (N \cdot H)^n`,
  'blinn none': tex`{} + k_s (N \cdot H)^n`,
  'blinn classic': tex`{} + k_s \dfrac{(N \cdot H)^n}{N \cdot L}`,
  'cook-torrance': tex`{} + k_s \dfrac{F D G}{4 (N \cdot L)(N \cdot V)}`,
  ward: tex`{} + k_s \dfrac{e^{-s^2}}{4\pi \alpha_x \alpha_y \sqrt{\mu_i \mu_o}}`,
  lambert: [],
}

/** The integral is numerical, so a model that reflects exactly all must not be called wrong. */
const MOST_ALBEDO = 1.002

function PolarPlot({ lobes }: { lobes: Lobe[] }): ReactElement {
  const { result, labels } = useFigure<typeof definition>()
  return (
    <Diagram description={labels.polar} x={[-1, 1]} y={[0, 1]} padding={[0.4, 0.4, 0.4, 0.4]}>
      <Overlay>
        {[0.5, 1].map((radius) => (
          <Path key={radius} points={arcAround([0, 0], radius, [0, Math.PI])} join="loop" tone="muted" opacity={0.25} />
        ))}
        {lobes.map((lobe, which) => (
          <Path
            key={which}
            points={outlineOf(lobe)}
            join="loop"
            tone={which ? 'refracted' : 'reflected'}
            fill={0.2}
            dashed={which > 0}
          />
        ))}
        <Path points={[result.toLight, [0, 0]]} tone="light" />
        <Path points={[result.toEye, [0, 0]]} tone="eye" />
        <Dots points={[lobes[0](result.toEye)]} tone="result" radius={3.5} />
      </Overlay>
    </Diagram>
  )
}

export function Ball(): ReactElement {
  const { params, labels } = useFigure<typeof definition>()
  const material = JSON.stringify({ ...params, incidence: 0, viewAngle: 0, measured: 0 })
  const grey = useMemo(() => {
    const analytic = analyticBrdf(JSON.parse(material) as Params)
    return (L: Vec3, V: Vec3) => Array(3).fill(analytic(L, V)) as Vec3
  }, [material])
  return <LitBall description={labels.ball} incidence={params.incidence} colorOf={grey} />
}

export function Findings({ lobes }: { lobes: Lobe[] }): ReactElement {
  const { params, result, assets, labels, fixed, tuple } = useFigure<typeof definition>()
  const { brdf, normalization, incidence } = params

  const own = useMemo(() => assets.brdf && measuredColor.bind(null, assets.brdf), [assets.brdf])
  const scaling = normalization === 'plain' ? 'none' : normalization
  const piNote = isPlain(params) ? labels.noPi : params.piIn === 'light' ? labels.piInLight : labels.piInBrdf
  const isPossible = result.albedo <= MOST_ALBEDO && result.reciprocal
  return (
    <>
      <Headline>
        {result.reciprocal ? (
          <>
            f = <Value tone="result">{fixed(result.value)}</Value>; {labels.reflects}{' '}
            <Value tone="reflected">{fixed(100 * result.albedo, isPossible ? 0 : 1)}%</Value>
          </>
        ) : (
          <>
            f(L, V) = <Value tone="result">{fixed(result.value, 3)}</Value> ≠ {fixed(result.reversed, 3)} = f(V, L)
          </>
        )}
        : <b>{isPossible ? labels.plausible : labels.impossible}</b>
      </Headline>
      <Aside>
        <Section title={labels.polarTitle} grow={1}>
          <PolarPlot lobes={lobes} />
        </Section>
        {own && (
          <Section title={labels.measured} grow={0.75}>
            <LitBall description={labels.measuredBall} incidence={incidence} colorOf={own} />
          </Section>
        )}
        <Section>
          <Formula
            of={[
              ...(isPlain(params) ? PLAIN_DIFFUSE : DIFFUSE),
              ...LOBES[brdf === 'phong' || brdf === 'blinn' ? (`${brdf} ${scaling}` as const) : brdf],
            ]}
            values={{ start: params.piIn === 'light' ? 'f / π =\u00a0' : 'f =\u00a0' }}
          />
          <Readout
            label="f(L, V), f(V, L)"
            tone="result"
          >{`${fixed(result.value, 3)} ${result.reciprocal ? '=' : '≠'} ${fixed(result.reversed, 3)}`}</Readout>
          <Readout label={labels.albedo} tone="reflected">
            {fixed(result.albedo, 3)}
          </Readout>
          {result.measuredValue ? (
            <Readout label={`${labels.measured} ${tuple(result.measuredValue)}`} tone="refracted">
              {fixed(result.measuredAlbedo!, 3)}
            </Readout>
          ) : (
            <Note>{piNote}</Note>
          )}
          <Verdict>
            <Rich text={isPossible ? labels.possible : result.reciprocal ? labels.tooMuch : labels.notReciprocal} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
