import { Fragment, type ReactElement } from 'react'
import { useFigure } from '#core'
import { fill, Rich } from '#i18n'
import { Aside, Formula, Headline, Note, Readout, Section, Swatch, Table, tex, Value, Verdict } from '#ui'
import type { definition } from './definition'
import type { Result } from './model'
import { blend } from './rasterize'

const EDGES = ['BC', 'CA', 'AB']
const EDGE = tex`E_{AB} = (B - A) \times (P - A)`
const WEIGHT = tex`\lambda_C = E_{AB} \, / \, 2S, \quad 2S = \val{area}`
const ALONG = tex`s = \dfrac{x - x_L}{x_R - x_L} = \val{s}`

function outcome({ area, covered, edges }: Result) {
  if (area === 0) return 'noArea'
  if (edges.some(({ value }) => value * area < 0)) return 'outside'
  if (edges.every(({ value }) => value !== 0)) return 'inside'
  return covered ? 'tieWon' : 'tieLost'
}

function Edges(): ReactElement {
  const { result, labels, short } = useFigure<typeof definition>()
  const rows = [2, 0, 1].map((index) => {
    const { value, passes } = result.edges[index]
    return [
      EDGES[index],
      short(value),
      passes ? '✓' : '✗',
      result.barycentric ? `${'ABC'[index]}: ${short(result.barycentric[index], 4)}` : '–',
    ]
  })
  return (
    <>
      <Formula of={EDGE} />
      <Formula of={WEIGHT} values={{ area: short(2 * result.area) }} />
      <Table label={labels.edges} head={[labels.edge, 'E', labels.passes, labels.weight]} rows={rows} />
    </>
  )
}

function Span(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  if (!result.crossings) return <Note>{labels.noSpan}</Note>
  const [left, right] = result.crossings
  const rows = result.crossings.map(({ start, t, x, weights }) => [
    ['AB', 'BC', 'CA'][start],
    short(t),
    short(x),
    tuple(blend(params.colors, weights)),
  ])
  return (
    <>
      <Table label={labels.edges} head={[labels.edge, 't', 'x', labels.color]} rows={rows} />
      <Formula
        of={ALONG}
        values={{ s: right.x > left.x ? short((result.point[0] - left.x) / (right.x - left.x), 4) : '–' }}
      />
    </>
  )
}

/** The numbers that decide whether the probed centre is covered. */
function Coverage(): ReactElement {
  const { params, result, labels, short } = useFigure<typeof definition>()
  const { span, edges, point, covered } = result
  const verdict = <Rich text={covered ? labels.covered : labels.uncovered} />
  if (params.method === 'scanline')
    return (
      <>
        x = <Value tone="probe">{short(point[0])}</Value> {covered ? '∈' : '∉'}{' '}
        <Value tone="result">{span ? span.map((x) => short(x, 2)).join(' … ') : '∅'}</Value>: {verdict}
      </>
    )
  return (
    <>
      {[2, 0, 1].map((index) => (
        <Fragment key={index}>
          {EDGES[index]} <Value tone={edges[index].passes ? 'probe' : 'x'}>{short(edges[index].value, 2)}</Value>
          {index === 1 ? ': ' : '; '}
        </Fragment>
      ))}
      {verdict}
    </>
  )
}

/** Two stops of the tour are about other numbers than the three that decide coverage. */
function AtProbe(): ReactElement {
  const { result, stop, fixed, short } = useFigure<typeof definition>()
  const { edges, barycentric } = result
  if (stop === 'edge')
    return (
      <>
        AB(P) = <Value tone={edges[2].passes ? 'probe' : 'x'}>{short(edges[2].value, 2)}</Value>
      </>
    )
  if (stop !== 'weights' || !result.covered) return <Coverage />
  const [a, b, c] = barycentric!.map((weight) => fixed(weight, 2))
  return (
    <>
      P = <Value>{a}</Value> A + <Value>{b}</Value> B + <Value>{c}</Value> C
    </>
  )
}

export function Working(): ReactElement {
  const { params, result, labels, short, tuple } = useFigure<typeof definition>()
  const { color, depth, fragmentCount, drawnTwice, gaps } = result
  return (
    <>
      <Headline>
        <AtProbe />
      </Headline>
      <Aside>
        <Section title={params.point ? tuple(params.point) : fill(labels.atCentre, { centre: tuple(result.point) })}>
          {params.method === 'scanline' ? <Span /> : <Edges />}
        </Section>
        <Verdict>
          <Rich text={labels[outcome(result)]} />
        </Verdict>
        <Section title={labels.record}>
          <Readout label={labels.pixel}>{tuple(result.probed)}</Readout>
          <Readout label={labels.depth}>{depth === null ? '–' : short(depth, 4)}</Readout>
          <Readout label={labels.color}>
            {color ? (
              <>
                <Swatch srgb={color} />
                {tuple(color, 3)}
              </>
            ) : (
              '–'
            )}
          </Readout>
          <Readout label={labels.facing}>{!color ? '–' : result.frontFacing ? labels.front : labels.back}</Readout>
          <Note>
            {fill(params.neighbor ? labels.pairCounts : labels.counts, {
              fragmentCount,
              area: short(Math.abs(result.area), 2),
              drawnTwice,
              gaps,
            })}
          </Note>
        </Section>
      </Aside>
    </>
  )
}
