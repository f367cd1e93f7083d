import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Beside, Formula, Headline, Pictures, Readout, Section, tex, Timeline, Value, useLongest } from '#ui'
import type { definition } from './definition'
import { densityAt, integrandAt, ramp } from './densities'
import { Hemisphere } from './Hemisphere'
import { AreaPlot, SamplingPlot } from './Interval'
import { Convergence, Errors, Histogram } from './plots'

const FORMULAS = {
  interval: [tex`f = (n + 1)\,x^n`, tex`\tone{light}{p} = (m + 1)\,x^m`],
  hemisphere: [tex`f = \frac{n + 1}{2\pi} \cos^n \theta`, tex`\tone{light}{p} = \frac{m + 1}{2\pi} \cos^m \theta`],
}

function Summary(): ReactElement {
  const { params, result, labels, stop, fixed, short } = useFigure<typeof definition>()
  const { display, sampler, samples, u, pdfPower, domain } = params
  const { estimate, variance, standardError, sample, contribution, rejectedCount } = result
  if (display === 'sampling' && sampler === 'rejection')
    return <Rich text={labels.kept} fillers={{ samples, darts: samples + rejectedCount }} />
  if (display === 'sampling')
    return (
      <>
        {domain === 'interval' ? 'x' : 'cos θ'} = {fixed(u)}
        <sup>1/{short(pdfPower + 1)}</sup> = <Value tone="probe">{fixed(sample)}</Value> · {labels.worth}{' '}
        <b>{fixed(contribution)}</b>
      </>
    )
  const spread = display === 'error' ? standardError : variance
  return (
    <>
      {labels.estimate} <Value tone="result">{fixed(estimate, 3)}</Value> ·{' '}
      {stop === 'area' ? (
        <Rich text={labels.truth} />
      ) : (
        <>
          {display === 'error' ? labels.standardError : labels.variance} <b>{fixed(spread ?? Infinity, 3)}</b>
        </>
      )}
    </>
  )
}

function Numbers(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { domain, sampler, secondPeak, pdfPower } = params
  const { sample } = result
  const perUnit = domain === 'interval' ? 1 : 1 / (2 * Math.PI)
  const p = ramp(pdfPower, sample)
  return (
    <Aside>
      <Section title={labels.estimator}>
        <Formula
          of={
            sampler === 'mis'
              ? tex`\tone{result}{I} \approx \frac{1}{N} \sum_i \frac{2\,f}{\tone{light}{p} + \tone{reflected}{q}}`
              : tex`\tone{result}{I} \approx \frac{1}{N} \sum_i \frac{f(x_i)}{\tone{light}{p}(x_i)}`
          }
        />
        {FORMULAS[domain].slice(secondPeak > 0 ? 1 : 0).map((formula, line) => (
          <Formula key={line} of={formula} />
        ))}
        <Readout label={labels.estimate} tone="result">
          {fixed(result.estimate, 4)}
        </Readout>
        <Readout label={labels.varianceOfOne}>{fixed(result.variance ?? Infinity, 4)}</Readout>
        <Readout label={labels.standardError}>{fixed(result.standardError ?? Infinity, 4)}</Readout>
      </Section>
      <Section title={labels.fromU}>
        <Formula of={tex`x = u^{1 / (m + 1)}`} />
        <Readout label={domain === 'interval' ? 'x' : 'x = cos θ'} tone="probe">
          {fixed(sample, 4)}
        </Readout>
        <Readout label="f">{fixed(perUnit * integrandAt(params, sample), 4)}</Readout>
        <Readout label="p" tone="light">
          {fixed(perUnit * p, 4)}
        </Readout>
        {sampler === 'mis' && (
          <Readout label="w = p / (p + q)">{fixed(p / (2 * densityAt(params, sample)), 4)}</Readout>
        )}
        <Readout label={sampler === 'mis' ? '2 w f / p' : 'f / p'}>{fixed(result.contribution, 4)}</Readout>
      </Section>
    </Aside>
  )
}

export function View(): ReactElement {
  const { params, labels, set } = useFigure<typeof definition>()
  const { samples, display, domain } = params
  const most = useLongest(samples, 256)
  const timeline = (
    <Timeline
      label={labels.samples}
      prefix="N = "
      at={samples}
      from={1}
      to={most}
      step={1}
      seconds={14}
      onChange={(to) => set({ samples: to })}
    />
  )
  const Main = domain === 'hemisphere' ? Hemisphere : display === 'sampling' ? SamplingPlot : AreaPlot
  return (
    <>
      <Pictures>
        <Main timeline={timeline} />
        <Beside share={display === 'error' ? 0.8 : 0.55}>
          {display === 'estimate' && <Convergence most={most} />}
          {display === 'sampling' && (domain === 'hemisphere' ? <SamplingPlot /> : <Histogram />)}
          {display === 'error' && <Errors />}
        </Beside>
      </Pictures>
      <Headline>
        <Summary />
      </Headline>
      <Numbers />
    </>
  )
}
