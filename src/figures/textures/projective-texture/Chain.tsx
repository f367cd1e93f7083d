import type { ReactElement } from 'react'
import { useFigure } from '#core'
import { Rich } from '#i18n'
import { Aside, Headline, Matrix, Readout, Section, Table, Value, Verdict } from '#ui'
import type { definition } from './definition'

function Outcome(): ReactElement {
  const { result, labels, short, tuple } = useFigure<typeof definition>()
  const { coordinates, read, outcome } = result
  const verdict = <b>{labels[`${outcome}Short`]}</b>
  if (!read || outcome === 'behind')
    return (
      <>
        q = <Value tone="probe">{short(result.stpq[3], 2)}</Value>: {verdict}
      </>
    )
  const exact = <Value tone="probe">{tuple(coordinates ?? read)}</Value>
  if (tuple(read) === tuple(coordinates ?? read))
    return (
      <>
        (s/q, t/q) = {exact}: {verdict}
      </>
    )
  return (
    <>
      {labels.perVertexShort} <Value tone="result">{tuple(read)}</Value> ≠ {exact}
    </>
  )
}

/** The matrices, and the probe's way through them to the image. */
export function Chain(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { coordinates, perVertex } = result

  const chain = { P: [...params.probe, 1], 'V P': result.inProjector, 'Pr V P': result.clip, 'B Pr V P': result.stpq }
  const rows = Object.entries(chain).map(([name, vector]) => [
    <i key={name}>{name}</i>,
    ...vector.map((value) => short(value, 2)),
  ])
  return (
    <>
      <Headline>
        <Outcome />
      </Headline>
      <Aside>
        <Section title={labels.matrix}>
          <Matrix label={labels.matrix} rows={result.textureMatrix} decimals={2} />
        </Section>
        <Section>
          <Table label={labels.chain} head={[labels.atProbe, 'x, s', 'y, t', 'z, p', 'w, q']} rows={rows} />
          <Readout label="(s/q, t/q)" tone="probe">
            {coordinates ? tuple(coordinates, 3) : '–'}
          </Readout>
          {params.divide === 'vertex' && (
            <Readout label={labels.perVertex} tone="result">
              {perVertex ? tuple(perVertex, 3) : '–'}
            </Readout>
          )}
          <Verdict>
            <Rich text={labels[result.outcome]} />
          </Verdict>
        </Section>
      </Aside>
    </>
  )
}
