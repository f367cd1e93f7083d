import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Aside, Formula, Headline, Pictures, Readout, Section, tex, WideNumbers } from '#ui'
import { Curve } from './Curve'
import type { definition } from './definition'
import { Fight } from './Fight'
import type { Result } from './model'

const DEPTH = {
  perspective: tex`z_w = \dfrac{f \, (d - n)}{d \, (f - n)} = \tone{result}{\val{depth}}`,
  orthographic: tex`z_w = \dfrac{d - n}{f - n} = \tone{result}{\val{depth}}`,
}
const OFFSET = tex`o = \val{factor} \cdot m + (\val{units}) \cdot r = \val{offset}`

function outcomeOf({ storedValue, wallValue, largest, visible, isTooClose }: Result) {
  if (storedValue === null) return 'clipped'
  if (isTooClose) return 'tooClose'
  if (visible) return 'wins'
  // The wall is clipped, or has itself failed against the cleared buffer.
  if (wallValue === null || wallValue === largest) return 'cleared'
  return storedValue === wallValue ? 'ties' : 'loses'
}

function Working(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  /** Three significant digits, however small. */
  const precise = (value: number): string =>
    short(value, Math.min(14, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(value) || 1)))))
  const { storedValue, wallValue, largest } = result
  const { offsetFactor, offsetUnits } = params
  return (
    <>
      <Headline>
        <Rich text={labels[outcomeOf(result)]} fillers={{ poster: storedValue ?? 0, wall: wallValue ?? largest }} />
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

/** The stops that are about the poster alone. */
const WITHOUT_CURVE = ['question', 'rounding', 'no-gap']

export function View(): ReactElement {
  const { stop = '' } = useFigure<typeof definition>()
  return (
    <>
      <Pictures>
        <Fight />
        {!WITHOUT_CURVE.includes(stop) && <Curve />}
      </Pictures>
      <Working />
    </>
  )
}
