import type { ReactElement } from 'react'
import { useFigure, useFigureState } from '#core'
import { Rich } from '#i18n'
import { Aside, Beside, Formula, Headline, Matrix, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import { Arm } from './Arm'
import type { definition } from './definition'
import { planarRows } from './model'
import { ArmTree, DistancePlot, Stack, symbolAt, useNodeName } from './panels'
import { isIterating } from './params'

const FORMULAS = {
  formula: [
    tex`\cos\theta_2 = \frac{x^2 + y^2 - l_1^2 - l_2^2}{2\,l_1 l_2}`,
    tex`\theta_1 = \mathrm{atan2}(y, x)`,
    tex`{} - \mathrm{atan2}(l_2 \sin\theta_2,\ l_1 + l_2 \cos\theta_2)`,
  ],
  ccd: [tex`\Delta\theta_i = \angle(\tone{probe}{p} - p_i,\ \tone{result}{g} - p_i)`],
  jacobian: [tex`\Delta\theta = J^T (J J^T + \lambda^2 I)^{-1} (\tone{result}{g} - \tone{probe}{p})`],
}

function Summary(): ReactElement {
  const { params, result, labels, fixed, tuple } = useFigure<typeof definition>()
  const nameOf = useNodeName()
  const { traversal, visit, distance, jointAngles } = result
  if (traversal > 0) return <Rich text={labels[visit.action]} fillers={{ name: nameOf(visit.node) }} />
  if (distance === null)
    return (
      <>
        {labels.hand} <Value tone="probe">{tuple(result.tip)}</Value>
      </>
    )
  if (isIterating(params) || !result.reachable)
    return (
      <>
        {result.reachable ? labels.distance : labels.outOfReach} <Value tone="result">{fixed(distance, 3)}</Value>
      </>
    )
  return (
    <>
      <Value tone="light">θ₁ = {fixed(jointAngles[0], 1)}°</Value> ·{' '}
      <Value tone="refracted">θ₂ = {fixed(jointAngles[1], 1)}°</Value>
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, tuple } = useFigure<typeof definition>()
  // The stack states the angles, which a question may ask for.
  const isAsking = useFigureState((state) => state.isAsking)
  return (
    <>
      <Pictures>
        <Arm />
        {!isAsking && (
          <Beside share={0.76}>
            {isIterating(params) ? (
              <DistancePlot />
            ) : (
              <div className="gfx-pair">
                <ArmTree />
                <Stack />
              </div>
            )}
          </Beside>
        )}
      </Pictures>
      <Headline>
        <Summary />
      </Headline>
      <Aside>
        <Section>
          <Readout label={labels.hand} tone="probe">
            {tuple(result.tip, 3)}
          </Readout>
          <Readout label="θ (°)">{tuple(result.jointAngles, 1)}</Readout>
        </Section>
        {params.target && (
          <Section title={labels.inverse}>
            {FORMULAS[params.method].map((formula, line) => (
              <Formula key={line} of={formula} />
            ))}
            <Note>{labels[params.method]}</Note>
          </Section>
        )}
        <Section title={labels.stack}>
          <Formula of={tex`M_i = M_{i-1}\,T(l_{i-1}, 0)\,R(\theta_i)`} />
          {result.visit.stack
            .map(({ toWorld }, level) => (
              <Matrix key={level} label={symbolAt(level)} symbol={symbolAt(level)} rows={planarRows(toWorld)} />
            ))
            .reverse()}
        </Section>
      </Aside>
    </>
  )
}
