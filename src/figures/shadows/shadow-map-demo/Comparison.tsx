import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Formula, Headline, Readout, Section, tex, Verdict } from '#ui'
import type { definition } from './definition'

const LIT = tex`\tone{light}{\val{fragment}} - \val{bias} \le \tone{result}{\val{stored}}`
const SHADOWED = tex`\tone{light}{\val{fragment}} - \val{bias} > \tone{result}{\val{stored}}`

/** The shadow test at the probe, in numbers. */
export function Comparison(): ReactElement {
  const { params, result, labels, fixed, short, tuple } = useFigure<typeof definition>()
  const { fragmentDepth, storedDepth, texel, lit, visibility } = result
  // Acne is decided in the fourth or fifth decimal.
  const decimals = Math.abs((fragmentDepth ?? 0) - params.bias - storedDepth) < 0.001 ? 5 : 3
  const fragment = fragmentDepth === null ? '–' : fixed(fragmentDepth, decimals)
  const stored = fixed(storedDepth, decimals)
  const count = params.filterSize ** 2
  const share = { passed: Math.round(visibility * count), count, percent: Math.round(visibility * 100) }
  const outcome = count > 1 ? labels.filtered : lit ? labels.lit : labels.shadowed
  return (
    <>
      <Headline>
        {texel && count === 1 && (
          <Formula of={lit ? LIT : SHADOWED} values={{ fragment, stored, bias: short(params.bias, 5) }} />
        )}{' '}
        <Rich text={texel ? outcome : labels.unseen} fillers={share} />
      </Headline>
      <Aside>
        <Section title={labels.atProbe}>
          <Readout label="(s, t, p, q)">{tuple(result.shadowCoord)}</Readout>
          <Readout label={labels.fragmentDepth} tone="light">
            {fragment}
          </Readout>
          <Readout label={labels.storedDepth} tone="result">
            {texel ? stored : '–'}
          </Readout>
          {!texel && (
            <Verdict>
              <Rich text={labels.outside} />
            </Verdict>
          )}
        </Section>
      </Aside>
    </>
  )
}
