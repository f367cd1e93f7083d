import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Formula, Pictures, Readout, Section, tex, Verdict } from '#ui'
import type { definition } from './definition'
import { SignalPlot, SpectrumPlot } from './plots'
import { Wheel } from './Wheel'

const ALIAS = tex`|f - k f_s| = |\val{f} - \val{k} \cdot \tone{probe}{\val{rate}}| = \tone{result}{\val{alias}}`

export function View(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { frequency, sampleRate, spokes } = params
  const { aliasFrequency, nyquistFrequency, apparentTurns, aliased } = result
  const values = {
    f: short(frequency),
    k: Math.round((frequency - apparentTurns * spokes) / sampleRate),
    rate: short(sampleRate),
    alias: short(aliasFrequency),
  }
  const outcome = (): string => {
    if (!aliased)
      return result.waves.some((wave) => wave.frequency >= nyquistFrequency) ? labels.filtered : labels.faithful
    if (frequency === nyquistFrequency) return labels.atLimit
    return frequency > nyquistFrequency ? labels.aliased : labels.harmonics
  }
  return (
    <>
      <Pictures>
        <SignalPlot />
        <SpectrumPlot />
      </Pictures>
      <Aside>
        <Section title={labels.wheelTitle} grow={1}>
          <Wheel />
        </Section>
        <Section width={23}>
          <Readout label={labels.trueTurns} tone="muted">
            {short(frequency / spokes, 2)}
          </Readout>
          <Readout label={labels.apparentTurns} tone="result">
            {short(apparentTurns, 2)}
          </Readout>
          <Formula of={ALIAS} values={values} />
          <Verdict>
            <Rich text={outcome()} fillers={{ ...values, nyquist: short(nyquistFrequency) }} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
