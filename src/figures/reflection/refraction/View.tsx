import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { radians } from '#math'
import { Aside, Formula, Headline, Pictures, Readout, Section, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import { FresnelPlot } from './FresnelPlot'
import { Rays } from './Rays'

const SNELL = tex`\sin \tone{refracted}{\theta_2} = (\val{n1} / \val{n2})\,\sin\,\tone{light}{\val{angle}} = \val{sine}`

export function View(): ReactElement {
  const { params, result, labels, fixed, short, list, tuple } = useFigure<typeof definition>()
  const angleText = (angle: number | null): string => (angle === null ? '–' : `${short(angle, 2)}°`)
  const { n1, n2, reflectance } = result
  const sine = fixed((n1 / n2) * Math.sin(radians(params.incidence)), 3)
  const shares = { reflected: short(100 * reflectance, 1), refracted: short(100 - 100 * reflectance, 1) }
  const isPolarised = result.rp < 1e-4 * result.rs
  return (
    <>
      <Pictures>
        <Rays />
      </Pictures>
      <Headline>
        <Value tone="light">θ₁ = {angleText(Math.abs(params.incidence))}</Value>
        {result.totalReflection ? (
          <>
            {' '}
            &gt; <Value tone="result">{angleText(result.criticalAngle)}</Value>: <b>{labels.totalBrief}</b>
          </>
        ) : (
          <>
            {' '}
            → <Value tone="refracted">θ₂ = {angleText(Math.abs(result.refractedAngle!))}</Value>;{' '}
            <Rich text={labels.share} fillers={shares} />
            {isPolarised && '; Rp = 0'}
          </>
        )}
      </Headline>
      <Aside>
        <Section grow={1.4}>
          <FresnelPlot />
        </Section>
        <Section title={labels.snell}>
          <Formula
            of={SNELL}
            values={{ n1: short(n1, 4), n2: short(n2, 4), angle: angleText(params.incidence), sine }}
          />
          <Readout label="θ₂" tone="refracted">
            {angleText(result.refractedAngle)}
          </Readout>
          <Readout label="T" tone="refracted">
            {result.refracted ? tuple(result.refracted) : '–'}
          </Readout>
          <Readout label={labels.critical} tone="result">
            {angleText(result.criticalAngle)}
          </Readout>
          {params.dispersion > 0 ? (
            <Readout label={labels.spread}>{angleText(result.spread)}</Readout>
          ) : params.shape === 'interface' ? (
            <Readout label={labels.brewster}>{angleText(result.brewsterAngle)}</Readout>
          ) : (
            <Readout label={labels.deviation}>{angleText(result.deviation)}</Readout>
          )}
        </Section>
        <Section title={labels.fresnel}>
          <Readout label="Rs, Rp">{list([fixed(result.rs, 4), fixed(result.rp, 4)])}</Readout>
          <Readout label={labels.schlick}>{fixed(result.schlick, 4)}</Readout>
          <Verdict>
            <Rich text={result.totalReflection ? labels.total : labels.split} fillers={shares} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
