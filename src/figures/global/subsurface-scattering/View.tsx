import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { round } from '#math'
import { Aside, Formula, Headline, Note, Pictures, Readout, Section, tex, Value } from '#ui'
import { Backlit } from './Backlit'
import type { definition } from './definition'
import { FATE_TONES, isThin, Slab } from './Slab'
import { FATES } from './walk'

const PROFILE = tex`\tone{result}{R(r)} = \dfrac{e^{-r/d} + e^{-r/3d}}{8\pi d r}`
const ENCLOSED = tex`1 - \frac{1}{4} e^{-r/d} - \frac{3}{4} e^{-r/3d} = \tone{probe}{\val{share}}`

function Summary(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const percent = (share: number): string => `${fixed(100 * share, 0)}%`
  if (params.display === 'object') {
    const { modelSize, scatterDistance } = params
    return (
      <Rich text={labels.size} fillers={{ size: short(modelSize), times: short(modelSize / scatterDistance, 1) }} />
    )
  }
  // The running totals are rounded, so that the three shares show as a whole.
  const totals = [0, result.reflected, result.reflected + result.transmitted, 1].map((total) => round(total, 2))
  if (isThin(params))
    return (
      <>
        {FATES.map((fate, index) => (
          <span key={fate}>
            {index > 0 && ' + '}
            <Value tone={FATE_TONES[fate]}>{percent(totals[index + 1] - totals[index])}</Value> {labels[`${fate}Brief`]}
          </span>
        ))}
      </>
    )
  return (
    <>
      {fill(labels.within, { radius: short(params.radius) })} <Value tone="probe">{percent(result.enclosed)}</Value>
      {result.enclosedWalks !== null && (
        <>
          ; {labels.counted} <Value tone="reflected">{percent(result.enclosedWalks)}</Value>
        </>
      )}
    </>
  )
}

export function View(): ReactElement {
  const { params, result, labels, fixed, short } = useFigure<typeof definition>()
  const { display } = params
  return (
    <>
      <Pictures>
        {display === 'object' ? <Backlit shows="without" /> : <Slab main={display === 'section'} />}
        {display !== 'section' && <Backlit main shows={display === 'object' ? 'with' : 'split'} />}
      </Pictures>
      <Headline>
        <Summary />
      </Headline>
      <Aside>
        <Section title={labels.profileTitle}>
          <Formula of={PROFILE} />
          <Readout label="R(r), 1/mm²" tone="result">
            {result.profile === null ? '–' : short(result.profile, 5)}
          </Readout>
          <Formula of={ENCLOSED} values={{ share: fixed(result.enclosed, 4) }} />
          <Note>{labels.fit}</Note>
        </Section>
        <Section title={labels.walksTitle}>
          <Readout label={labels.meanFreePath}>{short(result.meanFreePath)} mm</Readout>
          {FATES.map((fate) => (
            <Readout key={fate} label={labels[fate]} tone={FATE_TONES[fate]}>
              {fixed(result[fate], 3)}
            </Readout>
          ))}
          <Readout label={labels.unscattered}>{fixed(result.unscattered, 3)}</Readout>
          <Readout label={labels.beer}>{fixed(result.beerTransmittance, 3)}</Readout>
        </Section>
      </Aside>
    </>
  )
}
