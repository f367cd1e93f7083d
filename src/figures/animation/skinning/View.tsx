import { useMemo, type ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { toRows } from '#math'
import { Aside, Beside, Formula, Headline, Matrix, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import type { definition } from './definition'
import { limbGeometry } from './limb'
import { hasShapes } from './params'
import { RingSection, WeightPlot } from './plots'
import { MainScene, OtherMethod, Shapes } from './scenes'

const FORMULAS = {
  linear: [tex`P' = ((1 - w)\,\tone{light}{M_1} + w\,\tone{refracted}{M_2})\,P`],
  'dual-quaternion': [
    tex`\hat q_i = q_i + \tfrac{1}{2}\,\varepsilon\,t_i\,q_i`,
    tex`\hat q = \frac{(1 - w)\,\tone{light}{\hat q_1} \pm w\,\tone{refracted}{\hat q_2}}{\lVert (1 - w)\,\tone{light}{q_1} \pm w\,\tone{refracted}{q_2} \rVert}`,
  ],
}

const SHARES = { ring: 0.42, weights: 0.55, 'both-methods': 1, 'blend-shapes': 0.5 }

function Summary(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const [muscle, ridges] = result.amounts.map((amount) => fixed(amount))
  if (hasShapes(params)) return <Rich text={labels.sum} fillers={{ muscle, ridges }} />
  if (params.display === 'weights')
    return (
      <>
        <Value tone="result">P′</Value> ←{' '}
        <Value tone="light">
          {fixed(1 - params.weight)} {labels.first}
        </Value>{' '}
        +{' '}
        <Value tone="refracted">
          {fixed(params.weight)} {labels.second}
        </Value>
      </>
    )
  return (
    <>
      {labels.radius} <Value tone="result">{fixed(result.radius)}</Value> · {labels.narrowest}{' '}
      <Value tone="result">{fixed(result.narrowest)}</Value>
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { display, method, blendWidth } = params
  const geometry = useMemo(() => limbGeometry(blendWidth), [blendWidth])
  return (
    <>
      <Pictures>
        <MainScene geometry={geometry} />
        {display !== 'limb' && (
          <Beside share={SHARES[display]}>
            {display === 'ring' && <RingSection />}
            {display === 'weights' && <WeightPlot />}
            {display === 'both-methods' && <OtherMethod geometry={geometry} />}
            {display === 'blend-shapes' && <Shapes geometry={geometry} />}
          </Beside>
        )}
      </Pictures>
      <Headline>
        <Summary />
      </Headline>
      <Aside>
        <Section title={labels[method]}>
          {hasShapes(params) && <Formula of={tex`P = P_0 + \sum_k a_k\,(S_k - P_0)`} />}
          {FORMULAS[method].map((formula, line) => (
            <Formula key={line} of={formula} />
          ))}
          <Readout label="P">{tuple(result.restPoint, 3)}</Readout>
          <Readout label="P′" tone="result">
            {tuple(result.point, 3)}
          </Readout>
          <Matrix label={labels.matrix} symbol="M" rows={toRows(result.matrix)} />
        </Section>
        <Section title={labels.ring}>
          <Readout label={labels.radius} tone="result">
            {fixed(result.radius, 4)}
          </Readout>
          <Readout label={labels.narrowest} tone="result">
            {fixed(result.narrowest, 4)}
          </Readout>
          <Note>{labels.shares}</Note>
        </Section>
      </Aside>
    </>
  )
}
