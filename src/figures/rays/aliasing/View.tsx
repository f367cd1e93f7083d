import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Formula, Headline, Pictures, Readout, Section, tex, Verdict } from '#ui'
import type { definition } from './definition'
import { SignalPlot, SpectrumPlot } from './plots'
import { Wheel } from './Wheel'

const ALIAS = tex`|f - k f_s| = |\val{f} - \val{k} \cdot \tone{probe}{\val{rate}}| = \tone{result}{\val{alias}}`

const STOPS_WITH_SPECTRUM = ['copies', 'prefilter']

export function View(): ReactElement {
  const { params, result, labels, stop, short } = useFigure<typeof definition>()
  const { frequency, sampleRate, spokes } = params
  const { aliasFrequency, nyquistFrequency, apparentTurns, aliased } = result
  const values = {
    f: short(frequency),
    k: Math.ceil(frequency / sampleRate - 0.5),
    rate: short(sampleRate),
    alias: short(aliasFrequency),
  }
  const outcome = (): string => {
    if (!aliased)
      return result.waves.some((wave) => wave.frequency >= nyquistFrequency) ? labels.filtered : labels.faithful
    if (frequency === nyquistFrequency) return labels.atLimit
    return frequency > nyquistFrequency ? labels.aliased : labels.harmonics
  }
  // A wheel that was given spokes is the subject, and changes places with the signal.
  const isFilm = spokes > 1
  const turns = { turns: short(frequency / spokes, 2), seen: short(apparentTurns, 2) }
  const verdict = <Rich text={outcome()} fillers={{ ...values, nyquist: short(nyquistFrequency) }} />
  return (
    <>
      <Pictures>
        {isFilm ? <Wheel main /> : <SignalPlot main />}
        {(!stop || STOPS_WITH_SPECTRUM.includes(stop)) && <SpectrumPlot />}
      </Pictures>
      <Headline>
        {isFilm ? <Rich text={result.spokeContrast > 0 ? labels.seenAs : labels.blurred} fillers={turns} /> : verdict}
      </Headline>
      <Aside>
        <Section title={isFilm ? undefined : labels.wheelTitle} grow={1}>
          {isFilm ? <SignalPlot /> : <Wheel />}
        </Section>
        <Section>
          <Readout label={labels.trueTurns} tone="muted">
            {turns.turns}
          </Readout>
          <Readout label={labels.apparentTurns} tone="result">
            {turns.seen}
          </Readout>
          <Formula of={ALIAS} values={values} />
          {isFilm && <Verdict>{verdict}</Verdict>}
        </Section>
      </Aside>
    </>
  )
}
