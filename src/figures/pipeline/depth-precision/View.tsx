import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Aside, Formula, Headline, Pictures, Readout, Section, tex, WideNumbers } from '#ui'
import { Curve } from './Curve'
import type { definition } from './definition'
import { Fight } from './Fight'

const DEPTH = {
  perspective: tex`z_w = \dfrac{f \, (d - n)}{d \, (f - n)} = \tone{result}{\val{depth}}`,
  orthographic: tex`z_w = \dfrac{d - n}{f - n} = \tone{result}{\val{depth}}`,
}
const OFFSET = tex`o = \val{factor} \cdot m + (\val{units}) \cdot r = \val{offset}`

function Working(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  /** Three significant digits, however small. */
  const precise = (value: number): string =>
    short(value, Math.min(14, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(value) || 1)))))
  const { storedValue, wallValue, visible, largest } = result
  const { offsetFactor, offsetUnits } = params
  const outcome =
    storedValue === null
      ? labels.clipped
      : result.isTooClose
        ? labels.tooClose
        : visible
          ? labels.wins
          : storedValue === (wallValue ?? largest)
            ? labels.ties
            : labels.loses
  return (
    <>
      <Headline>
        <Rich text={outcome} fillers={{ poster: storedValue ?? 0, wall: wallValue ?? largest }} />
      </Headline>
      <Aside>
        <Section title={fill(labels.atProbe, { distance: short(result.distance, 5) })}>
          <WideNumbers label={labels.depthAxis}>
            <Formula of={DEPTH[params.projection]} values={{ depth: short(result.windowDepth, 8) }} />
          </WideNumbers>
          <Readout label={labels.ndcDepth}>{short(result.ndcDepth, 8)}</Readout>
          <Readout label={labels.resolution} tone="result">
            {precise(result.resolution)}
          </Readout>
          <Readout label={labels.gap}>{short(params.gap, 8)}</Readout>
        </Section>
        <Section title={labels.test}>
          <Readout label={labels.slope}>{precise(result.slope)}</Readout>
          <Readout label={labels.step}>1 / {largest}</Readout>
          <WideNumbers label={labels.test}>
            <Formula
              of={OFFSET}
              values={{ factor: short(offsetFactor), units: short(offsetUnits), offset: precise(result.offset) }}
            />
          </WideNumbers>
        </Section>
      </Aside>
    </>
  )
}

export function View(): ReactElement {
  return (
    <>
      <Pictures>
        <Fight />
        <Curve />
      </Pictures>
      <Working />
    </>
  )
}
