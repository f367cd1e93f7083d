import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Beside, Formula, Headline, Note, Pictures, Readout, Section, Table, tex } from '#ui'
import type { definition } from './definition'
import { Picture } from './Picture'
import { Plan } from './Plan'
import { SUBJECTS } from './scene'

const BALANCE = tex`\tone{result}{B} = \dfrac{\sum w_i\, p_i}{\sum w_i}, \quad w_i = \Delta E_i^2`

/** What the overlay measures. */
function Finding(): ReactElement {
  const { params, result, labels, fixed } = useFigure<typeof definition>()
  const { treePoint, leadingLines, positiveShare, weights, balancePoint } = result
  const percent = (share: number): string => fixed(100 * share, 0)
  const lean = balancePoint[0] - 0.5
  const findings: Record<typeof params.overlay, [string, Record<string, string | number>]> = {
    none: [labels.treeWeight, { share: percent(weights[0]) }],
    thirds: treePoint ? [labels.treeAt, { x: fixed(treePoint[0]), y: fixed(treePoint[1]) }] : [labels.treeBehind, {}],
    lines: [labels.lineCount, { count: leadingLines.length }],
    space: [labels.space, { positive: percent(positiveShare), negative: percent(1 - positiveShare) }],
    weight: [
      Math.abs(lean) < 0.04 ? labels.balanced : lean < 0 ? labels.leansLeft : labels.leansRight,
      { x: fixed(balancePoint[0]) },
    ],
  }
  const [text, fillers] = findings[params.overlay]
  return <Rich text={text} fillers={fillers} />
}

export function View(): ReactElement {
  const { result, labels, fixed, tuple } = useFigure<typeof definition>()
  const { weights, centres, thirdsDistance } = result
  return (
    <>
      <Pictures>
        <Picture />
        <Beside share={0.32}>
          <Plan />
        </Beside>
      </Pictures>
      <Headline>
        <Finding />
      </Headline>
      <Aside>
        <Section title={labels.weightTitle}>
          <Table
            label={labels.weightTitle}
            head={['', labels.share, labels.centre]}
            rows={[...SUBJECTS, 'rest' as const].map((name, index) => [
              labels[name],
              fixed(weights[index]),
              weights[index] > 0 ? tuple(centres[index]) : '–',
            ])}
          />
          <Formula of={BALANCE} />
          <Readout label={labels.balancePoint} tone="result">
            {tuple(result.balancePoint)}
          </Readout>
          <Note>{labels.ruleOfThumb}</Note>
        </Section>
        <Section>
          <Readout label={labels.fromThirds}>{thirdsDistance === null ? '–' : fixed(thirdsDistance)}</Readout>
          <Readout label={labels.positive}>{fixed(result.positiveShare)}</Readout>
        </Section>
      </Aside>
    </>
  )
}
