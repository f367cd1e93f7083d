import type { ReactElement, ReactNode } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import type { Vec3, Vec4 } from '#math'
import { Aside, Formula, Headline, Section, Swatch, Table, tex, Value, Verdict, WideNumbers } from '#ui'
import type { definition } from './definition'
import { NAMES } from './layers'

const BLEND = tex`D \leftarrow F_s\,S + F_d\,D`

const swatch = (color: number[]): ReactElement => <Swatch srgb={color.slice(0, 3) as Vec3} />

/** What the step on show does to the probed pixel. */
function LastBlend(): ReactElement {
  const { params, result, labels, stepIndex, tuple, short } = useFigure<typeof definition>()
  if (stepIndex === 0)
    return (
      <>
        D = {swatch(params.clearColor)}
        {tuple(params.clearColor)}
      </>
    )
  const { layer, source, sourceFactor, bufferFactor, fate, buffer } = result.draws[stepIndex - 1]
  const before = result.history[stepIndex - 2] ?? params.clearColor
  const factor = ([r, g, b]: number[]): ReactElement =>
    r === g && g === b ? <Value>{short(r, 2)}</Value> : swatch([r, g, b])
  return (
    <>
      {fate === 'blended' ? (
        <span style={{ whiteSpace: 'nowrap' }}>
          {factor(sourceFactor)} × {swatch(source)}
          {NAMES[layer]} + {factor(bufferFactor)} × {swatch(before)}D
        </span>
      ) : (
        `${NAMES[layer]}: ${labels[fate]}`
      )}{' '}
      → {swatch(buffer)}
      {stepIndex < NAMES.length ? (
        tuple(buffer.slice(0, 3))
      ) : (
        <Rich text={result.matches ? labels.isTrue : labels.isNotTrue} />
      )}
    </>
  )
}

/** The probed pixel after each of the layers drawn so far. */
export function Arithmetic(): ReactElement {
  const { params, result, labels, stepIndex, tuple, short } = useFigure<typeof definition>()
  const colorCell = (color: Vec4): ReactElement => (
    <>
      {swatch(color)} {color.map((value) => short(value, 2)).join('\u2002')}
    </>
  )
  const factorText = ([r, g, b]: number[]): string => (r === g && g === b ? short(r, 2) : tuple([r, g, b]))
  const held = (color: Vec4): ReactNode[] => [labels.result, colorCell(color), '', '']
  const rows = result.draws
    .slice(0, stepIndex)
    .flatMap(({ layer, source, sourceFactor, bufferFactor, fate, buffer }) => [
      [
        `${NAMES[layer]}: ${labels.source}`,
        ...(fate === 'blended'
          ? [colorCell(source), factorText(sourceFactor), factorText(bufferFactor)]
          : [labels[fate], '', '']),
      ],
      held(buffer),
    ])
  return (
    <>
      <Headline>
        <LastBlend />
      </Headline>
      <Aside>
        <WideNumbers label={labels.arithmetic}>
          <Table
            dense
            label={labels.arithmetic}
            head={['', 'RGBA', labels.sourceFactor, labels.bufferFactor]}
            rows={[held(params.clearColor), ...rows]}
          />
        </WideNumbers>
        <Section title={labels.atProbe}>
          <Formula of={BLEND} />
          {stepIndex === NAMES.length && (
            <Verdict>
              <Rich
                text={result.matches ? labels.matches : labels.differs}
                fillers={{ reference: tuple(result.reference) }}
              />
            </Verdict>
          )}
        </Section>
      </Aside>
    </>
  )
}
