import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Aside, Beside, Formula, Headline, Note, Pictures, Readout, Section, Table, tex, Value } from '#ui'
import type { definition } from './definition'
import { Graph } from './Graph'
import { Stage } from './Stage'

const FORMULAS = {
  step: [tex`v = v_0`],
  linear: [tex`v = v_0 + s\,(v_1 - v_0)`],
  ease: [tex`v = v_0 + (3s^2 - 2s^3)(v_1 - v_0)`],
  'catmull-rom': [
    tex`v = v_0 + (3s^2 - 2s^3)(v_1 - v_0)`,
    tex`{} + (s^3 - 2s^2 + s)\,m_0 + (s^3 - s^2)\,m_1`,
    tex`m_i = (t_1 - t_0)\,\frac{v_{i+1} - v_{i-1}}{t_{i+1} - t_{i-1}}`,
  ],
}

export function View(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const { value, velocity, weights, overshoot } = result
  return (
    <>
      <Pictures>
        <Stage />
        <Beside share={0.8}>
          <Graph />
        </Beside>
      </Pictures>
      <Headline>
        {labels.value} <Value tone="probe">{fixed(value)}</Value> · {labels.velocity} <Value>{fixed(velocity)}</Value>
      </Headline>
      <Aside>
        <Section title={labels.between}>
          {FORMULAS[params.interpolation].map((formula, line) => (
            <Formula key={line} of={formula} />
          ))}
          <Note>{labels.share}</Note>
          <Readout label={labels.value} tone="probe">
            {fixed(value, 4)}
          </Readout>
          <Readout label={labels.overshoot}>{fixed(overshoot, 3)}</Readout>
        </Section>
        <Section>
          <Table
            label={labels.keys}
            head={[labels.time, labels.value, labels.weight]}
            rows={params.keys.map(([time, height], index) => [short(time), short(height), short(weights[index], 4)])}
          />
        </Section>
      </Aside>
    </>
  )
}
