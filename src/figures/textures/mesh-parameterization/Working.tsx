import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Formula, Headline, Note, Readout, Section, tex, Value } from '#ui'
import type { definition } from './definition'

const FORMULAS = {
  projection: tex`(s, t) = (P \cdot \hat{s},\; P \cdot \hat{t})`,
  tutte: tex`u_i = \frac{1}{n} \sum_j u_j`,
  harmonic: tex`u_i = \frac{\sum_j w_j u_j}{\sum_j w_j} \quad w_j = \frac{\cot \alpha_j + \cot \beta_j}{2}`,
  conformal: tex`\min \sum A \, \lVert \nabla t - N \times \nabla s \rVert^2`,
}

export function Working(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { flippedCount, distortion, triangle } = result
  const angles = `${fixed(result.angleDistortion, 1)}°`
  const areas = `${fixed(100 * result.areaDistortion, 0)}%`
  return (
    <>
      <Headline>
        {labels.flipped} <Value tone={flippedCount > 0 ? 'x' : undefined}>{flippedCount}</Value> · {labels.angles}{' '}
        <Value>{angles}</Value> · {labels.areas} <Value>{areas}</Value>
      </Headline>
      <Aside>
        <Section>
          <Formula of={FORMULAS[params.method]} />
          <Note>{labels[params.method]}</Note>
          <Readout label={labels.triangles}>{distortion.flips.length}</Readout>
          <Readout label={labels.charts}>{result.chartCount}</Readout>
          <Readout label={labels.flipped} tone="x">
            {flippedCount}
          </Readout>
          <Readout label={labels.angleChange}>{angles}</Readout>
          <Readout label={labels.misplaced}>{areas}</Readout>
        </Section>
        <Section title={labels.atProbe}>
          <Readout label="(s, t)" tone="probe">
            {tuple(result.coordinates, 3)}
          </Readout>
          <Readout label={labels.angleChange}>{fixed(distortion.angleChanges[triangle], 1)}°</Readout>
          <Readout label={labels.areaRatio}>× {fixed(distortion.areaRatios[triangle])}</Readout>
          <Readout label={labels.vertex}>{tuple(result.vertex, 3)}</Readout>
        </Section>
      </Aside>
    </>
  )
}
